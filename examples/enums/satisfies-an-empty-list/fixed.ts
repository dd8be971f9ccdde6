type Upload =
  | { kind: "single"; file: string }
  | { kind: "album"; files: string[] };

const album: Upload = { kind: "album", files: [] };

album.files.push("beach.png");
console.log(album.files.length);
