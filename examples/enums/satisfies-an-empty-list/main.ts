// @errors: 2345
type Upload =
  | { kind: "single"; file: string }
  | { kind: "album"; files: string[] };

const album = { kind: "album", files: [] } satisfies Upload;
//    ^?

album.files.push("beach.png");
console.log(album.files.length);
