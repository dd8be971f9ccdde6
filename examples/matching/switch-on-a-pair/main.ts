function action(here: boolean, there: boolean): string {
  switch ([here, there]) {
    case [true, false]:
      // ^^^^^^^^^^^^^ a new array, equal to no other
      return "Upload";
    case [false, true]:
      return "Download";
    case [true, true]:
      return "Conflict";
    default:
      return "Nothing to do";
  }
}

console.log(action(true, false));
console.log(action(true, true));
