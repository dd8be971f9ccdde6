type LockReason = never;

function label(reason: LockReason): string {
  return reason;
}

const menu: LockReason[] = [];
const labels = menu.map(label);
console.log(`${labels.length} reasons to choose from`);
