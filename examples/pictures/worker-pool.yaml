example: capstone/shared-receiver
panels:
  - title: A pool of two threads
    lang: rust
    words: "`submit` sends a `Message::Run` into the channel. Its one `Receiver` is inside a `Mutex`. Each of the two threads runs `work`, and reaches that receiver through an `Arc` of its own."
    boxes:
      - { id: submit, at: [0.5, 0], text: "`pool.submit`", style: name }
      - { id: queue, at: [0.5, 1], text: "`Mutex`\n`Receiver<Message>`" }
      - { id: one, at: [0, 2], text: "thread 1\n`work(inbox)`" }
      - { id: two, at: [1, 2], text: "thread 2\n`work(inbox)`" }
    arrows:
      - { from: submit, to: queue, label: "`Message::Run`" }
      - { from: one, to: queue, label: "`Arc`" }
      - { from: two, to: queue, label: "`Arc`" }
  - title: A pool of two async functions
    lang: ts
    words: "`submit` sends a message into the `Channel`. Two calls of `work` hold that same object, and each awaits `recv`. All of it runs on one thread."
    boxes:
      - { id: submit, at: [0.5, 0], text: "`pool.submit`", style: name }
      - { id: queue, at: [0.5, 1], text: "one object\n`Channel<Message>`" }
      - { id: one, at: [0, 2], text: "call 1\n`work(…)`" }
      - { id: two, at: [1, 2], text: "call 2\n`work(…)`" }
    arrows:
      - { from: submit, to: queue, label: '`kind: "run"`' }
      - { from: one, to: queue, label: "`recv`" }
      - { from: two, to: queue, label: "`recv`" }
