// @noRun
// The till's C library is meant to define this.
unsafe extern "C" {
    safe fn tax_rate(region: u32) -> f64;
}

fn main() {
    let rate = tax_rate(44);
    //  ^?
    println!("{rate:.2}");
}
