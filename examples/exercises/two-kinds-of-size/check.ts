import { behaviour, equal } from "../../lib/check.ts";
import { Album } from "./solution.ts";

function albumOf(...photos: number[]): Album {
  const album = new Album();
  for (const bytes of photos) album.add(bytes);
  return album;
}

behaviour("An album's size is its number of photos", () => {
  const album = albumOf(400, 250, 400);
  album.asUpload();
  equal("The size of an album of three", album.size(), 3);
});

behaviour("An upload's size is the total bytes", () => {
  equal(
    "The upload size for 400 and 250 bytes",
    albumOf(400, 250).asUpload().size(),
    650,
  );
  equal(
    "The upload size for no photos",
    albumOf().asUpload().size(),
    0,
  );
});

behaviour(
  "An upload sees photos that are added later",
  () => {
    const album = albumOf(400);
    const upload = album.asUpload();
    album.add(100);
    equal(
      "The upload size for 400 bytes and then 100",
      upload.size(),
      500,
    );
  },
);
