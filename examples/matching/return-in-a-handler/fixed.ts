function upload(online: boolean) {
  if (!online) {
    console.log("Offline");
    return;
  }
  console.log("Connected");
  console.log("Uploading");
}

upload(false);
