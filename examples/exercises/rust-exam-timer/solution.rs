enum Timer {
    Running { seconds: u32 },
    Paused { seconds: u32 },
    Finished,
}

impl Timer {
    fn remaining(&self) -> u32 {
        match self {
            Self::Running { seconds } => *seconds,
            Self::Paused { seconds } => *seconds,
            Self::Finished => 0,
        }
    }

    fn tick(&mut self) {
        match self {
            Self::Running { seconds: 1 } => {
                *self = Self::Finished
            }
            Self::Running { seconds } => *seconds -= 1,
            Self::Paused { .. } => {}
            Self::Finished => {}
        }
    }
}
