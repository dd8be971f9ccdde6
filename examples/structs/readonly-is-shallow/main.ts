// @errors: 2540
type Email = { subject: string; to: string[] };

const email: Email = { subject: "Invoice", to: [] };
direct(email);
byAlias(email);
console.log(`${email.subject} to ${email.to[0]}`);
// ---cut---
function direct(email: Readonly<Email>) {
  email.subject = "Test";
  email.to.push("tester");
}

function byAlias(email: Readonly<Email>) {
  const writable: Email = email;
  writable.subject = "Test";
}
