type Chat = { agent: { name: string } | undefined };
// ---cut---
function release(chat: Chat) {
  chat.agent = undefined;
}

function close(chat: Chat) {
  const { agent } = chat;
  if (agent === undefined) return;
  release(chat);
  console.log(`${agent.name} left`);
}

close({ agent: { name: "Mei" } });
