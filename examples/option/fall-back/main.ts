function label(note: string | undefined) {
  const text = note ?? "Thank you!";
  //    ^?
  console.log(text);
}

label("Happy birthday");
label(undefined);
