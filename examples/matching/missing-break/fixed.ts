type Channel = "email" | "sms" | "post";

function remind(channel: Channel) {
  switch (channel) {
    case "email":
      console.log("Sending an email");
      break;
    case "sms":
      console.log("Sending a text");
      break;
    case "post":
      console.log("Printing a letter");
      break;
  }
}

remind("sms");
