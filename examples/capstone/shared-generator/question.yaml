lang: ts
ask: Two workers share a generator, and the first photo makes one of them throw. Which photos are resized?
choices:
  - prints: pier
  - prints: pier dunes gull cliff
  - prints: pier gull
  - throws: Error
    text: None, since the error ends the program.
