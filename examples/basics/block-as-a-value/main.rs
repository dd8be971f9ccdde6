fn main() {
    let eggs = 100;
    let pence = {
        let boxes = eggs / 6;
        boxes * 150
      //^^^^^^^^^^^ no semicolon: the block's value
    };

    println!("{pence}p");
}
