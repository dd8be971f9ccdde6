function deploy(tag: string | undefined, onMain: boolean) {
  if (tag !== undefined) {
    if (tag.startsWith("v")) {
      console.log(`Release ${tag}`);
    }
  } else if (onMain) {
    console.log("Update staging");
  }
}

deploy("v2", true);
deploy("nightly", true);
