struct Mirrors {
    hosts: Vec<String>,
}

impl<'a> IntoIterator for &'a Mirrors {
    type Item = &'a String;
    type IntoIter = std::slice::Iter<'a, String>;

    fn into_iter(self) -> Self::IntoIter {
        self.hosts.iter()
    }
}

fn main() {
    let hosts = vec!["north".into(), "south".into()];
    let mirrors = Mirrors { hosts };
    for host in &mirrors {
        println!("Probe {host}");
    }
    for host in &mirrors {
        println!("Fetch {host}");
    }
}
