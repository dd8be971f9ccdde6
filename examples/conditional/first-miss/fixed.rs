fn main() {
    let mut checks = vec![Ok(1), Ok(2), Err("bad"), Ok(4)];

    let mut passed = 0;
    while let Some(Ok(_)) = checks.last() {
        checks.pop();
        passed += 1;
    }

    println!("{passed} passed, {} left", checks.len());
}
