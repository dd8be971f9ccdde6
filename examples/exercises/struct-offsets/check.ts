import { behaviour, returns } from "../../lib/check.ts";
import { layOut } from "./solution.ts";

behaviour("Each field is aligned to its own size", () => {
  returns(layOut, [["u8", "u32"]], {
    offsets: [0, 4],
    size: 8,
  });
  returns(layOut, [["u8", "u8", "u16", "u64"]], {
    offsets: [0, 1, 2, 8],
    size: 16,
  });
  returns(layOut, [["u32", "u8", "u16"]], {
    offsets: [0, 4, 6],
    size: 8,
  });
});

behaviour(
  "The size is a multiple of the largest field",
  () => {
    returns(layOut, [["u8", "u32", "u8"]], {
      offsets: [0, 4, 8],
      size: 12,
    });
    returns(layOut, [["u64", "u16"]], {
      offsets: [0, 8],
      size: 16,
    });
    returns(layOut, [["u8", "u8", "u8"]], {
      offsets: [0, 1, 2],
      size: 3,
    });
  },
);

behaviour("No fields take no room", () => {
  returns(layOut, [[]], { offsets: [], size: 0 });
});
