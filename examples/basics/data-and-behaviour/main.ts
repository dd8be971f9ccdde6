type Postage = { pence: number };
type Order = { pence: number; postage: Postage };

function total(order: Order): number {
  return order.pence + order.postage.pence;
}

const postage: Postage = { pence: 395 };
const order: Order = { pence: 2400, postage };

console.log(`${total(order)}p to pay`);
