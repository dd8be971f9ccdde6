/// It runs from 0 to 100
#[behaviour]
fn whole_range() {
    returns!(percent(0, 800), 0);
    returns!(percent(200, 800), 25);
    returns!(percent(29, 100), 29);
    returns!(percent(800, 800), 100);
}

/// It rounds down
#[behaviour]
fn rounds_down() {
    returns!(percent(2, 3), 66);
    returns!(percent(999, 1000), 99);
}

/// It copes with a file of four gigabytes
#[behaviour]
fn large_file() {
    returns!(percent(1_000_000_000, 4_000_000_000), 25);
    returns!(percent(3_999_999_999, 4_000_000_000), 99);
    returns!(percent(4_294_967_295, 4_294_967_295), 100);
}

/// It still takes two `u32`s and returns a `u8`
#[compiles]
fn signature() {
    let _: u8 = percent(1_u32, 2_u32);
}
