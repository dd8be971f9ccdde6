const LOBBY: i32 = 0;
const STOREYS: i32 = 12;
const ROOF: i32 = STOREYS + 1;

fn announce(floor: i32) -> String {
    match floor {
        LOBBY => "Lobby".into(),
        ROOF => "Roof garden".into(),
        other => format!("Floor {other}"),
      //^^^^^ not a constant, so it binds
    }
}

fn main() {
    for floor in [0, 7, 13] {
        println!("{}", announce(floor));
    }
}
