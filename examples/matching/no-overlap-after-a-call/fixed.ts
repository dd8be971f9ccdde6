type Line = { state: "idle" | "ringing" };

function dial(line: Line): Line["state"] {
  line.state = "ringing";
  return line.state;
}

function call(line: Line) {
  if (line.state !== "idle") return;
  const state = dial(line);
  console.log(state === "ringing");
}

call({ state: "idle" });
