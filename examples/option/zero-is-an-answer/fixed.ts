function announce(minutes: number | undefined) {
  if (minutes !== undefined) {
    console.log(`Wait: ${minutes} minutes`);
  } else {
    console.log("No tables tonight");
  }
}

announce(20);
announce(0);
