trait RunningOrder {
    fn running_order(&self) -> String;
}

impl RunningOrder for Vec<&str> {
    fn running_order(&self) -> String {
        self.join(" then ")
    }
}

fn main() {
    let titles = vec!["Intro", "Interview"];
    println!("{}", titles.running_order());
}
