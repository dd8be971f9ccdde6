declare namespace App {
  interface Locals {
    types: import("./book/render/type-table.ts").TypeTable;
  }
}

declare module "virtual:matchbook/assets" {
  const assets: Record<
    import("./book/integration/assets.ts").AssetName,
    { path: string; bytes: number }
  >;
  export default assets;
}

declare module "virtual:matchbook/rust" {
  /** Empty in a site that was built without the compiler. */
  const files: import("./book/integration/rust.ts").RustFile[];
  export default files;
}
