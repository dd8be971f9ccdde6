type Email = { subject: string; to: string[] };

const email: Email = { subject: "Invoice", to: [] };
direct(email);
byAlias(email);
console.log(`${email.subject} to ${email.to[0]}`);
// ---cut---
function direct(email: Email) {
  email.subject = "Test";
  email.to.push("tester");
}

function byAlias(email: Email) {
  const writable: Email = email;
  writable.subject = "Test";
}
