function publish(early: string, late: string) {
  console.log("rota locked");
  try {
    if (early === late) throw new Error("booked twice");
    console.log("rota published");
  } finally {
    console.log("rota unlocked");
  }
}

publish("Asha", "Bruno");
