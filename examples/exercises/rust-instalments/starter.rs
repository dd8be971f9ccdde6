struct Instalments {
    owed: u32,
    most: u32,
}
