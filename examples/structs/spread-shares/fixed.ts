type Email = { urgent: boolean; to: string[] };

const template: Email = { urgent: false, to: [] };
Object.freeze(template);

const reminder = {
  ...template,
  urgent: true,
  to: [...template.to],
};
reminder.to.push("ana");

console.log(template.to);
