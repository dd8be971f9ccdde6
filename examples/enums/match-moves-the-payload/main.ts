type Notice =
  | { kind: "email"; address: string }
  | { kind: "post"; pages: number };

function send(notice: Notice, history: Notice[]) {
  switch (notice.kind) {
    case "email":
      console.log(`To ${notice.address}`);
      break;
    case "post":
      console.log("By post");
      break;
  }
  history.push(notice);
}

const history: Notice[] = [];
const address = "ines@example.org";
send({ kind: "email", address }, history);
console.log(`${history.length} sent`);
