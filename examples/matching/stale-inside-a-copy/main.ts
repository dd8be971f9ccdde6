type Agent = { name: string; status: "free" | "busy" };
type Chat = { agent: Agent };

function assign(chat: Chat) {
  chat.agent.status = "busy";
}

function start(chat: Chat) {
  const { agent } = chat;
  if (agent.status !== "free") return;
  assign(chat);
  console.log(`${agent.name} is ${agent.status}`);
  //                                    ^?
}

start({ agent: { name: "Mei", status: "free" } });
