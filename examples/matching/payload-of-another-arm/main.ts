// @errors: 2339
type Reminder =
  | { kind: "email" }
  | { kind: "sms"; characters: number }
  | { kind: "post"; pages: number; stamp: number };
// ---cut---
function size(reminder: Reminder): string {
  switch (reminder.kind) {
    case "email":
      return "Any length";
    case "post":
      return `${reminder.pages} pages`;
    case "sms":
      return `${reminder.pages} characters`;
  }
}

console.log(size({ kind: "sms", characters: 200 }));
