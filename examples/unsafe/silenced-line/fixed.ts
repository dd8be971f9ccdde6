function remind(customer: string, days: number): string {
  return `${customer}: ${days} days overdue`;
}

const invoice = { customer: "Ines", days: "14" };

console.log(remind(invoice.customer, Number(invoice.days)));
