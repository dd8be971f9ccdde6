function sign(floor: number): string {
  switch (floor) {
    case 0:
      return "Lobby";
    case -1:
      return "Car park";
    default:
      return "Offices";
  }
}

console.log(sign(0));
