const STAFF = 1;
const SECURITY = 2;

function access(badge: number): string {
  switch (badge) {
    case STAFF:
      return "Offices";
    case SECURITY:
      return "Every room";
    default:
      return "Lobby only";
  }
}

console.log(access(9));
