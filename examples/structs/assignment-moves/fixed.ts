type Email = { subject: string; to: string[] };
// ---cut---
const invoice: Email = { subject: "Invoice", to: [] };

const reminder = structuredClone(invoice);
reminder.subject = "Overdue";

console.log(`Second: ${reminder.subject}`);
console.log(`First: ${invoice.subject}`);
