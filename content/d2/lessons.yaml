# Written by `npm run lessons`, which lets bots play every lesson.
kind: lessons
version: 1

# prettier-ignore
lessons:
  - id: first-shift
    articles: [41, 222, 225, 226, 227, 234, 239, 242, 243, 244, 249, 252, 254, 439, 590]
  - id: morning-crossings
    articles: [226, 227, 234, 241, 243, 244, 249, 254, 255, 265]
  - id: following-trains
    articles: [226, 227, 234, 241, 243, 244, 254]
  - id: careless-colleagues
    articles: [226, 227, 234, 243, 244, 249, 254, 256, 439]
  - id: busy-afternoon
    articles: [226, 227, 234, 241, 243, 244, 248, 254, 843]
  - id: stuck-signals
    articles: [226, 227, 234, 243, 244, 254]
  - id: one-way-double-track
    articles: [226, 254, 498]
  - id: automatic-block
    articles: [41, 226, 234, 254, 590]
  - id: automatic-block-post
    articles: [226, 227]
  - id: block-post-keeper
    articles: [226, 227]
  - id: junction
    articles: [226, 227]
  - id: hand-worked-station
    articles: [41, 226, 234, 243, 244, 254, 455, 456, 457, 464, 465, 468, 469, 470, 471, 474, 475, 478, 536, 590]
  - id: ordering-routes
    articles: [234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 482, 536]
  - id: level-platforms
    articles: [226, 227, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478]
  - id: occupied-track
    articles: [226]
  - id: against-the-direction
    articles: [226, 233]
  - id: two-stations
    articles: [234, 243, 244, 254, 468, 470, 471, 474, 475, 478]
  - id: failed-crossing
    articles: [226, 227, 234, 243, 244, 254, 566, 586, 599, 603, 605, 610, 883]
  - id: dark-signals
    articles: [41, 226, 227, 234, 243, 244, 254, 590]
  - id: blind-routes
    articles: [226, 227, 234, 243, 244, 254]
  - id: hand-signals
    articles: [234, 243, 244, 254, 468, 470, 471, 474, 475, 478]
  - id: block-failure
    articles: [226, 243, 244, 254, 406]
  - id: block-post-failure
    articles: [226, 243, 244, 254, 302, 406, 1413]
  - id: stuck-consent
    articles: [226, 227, 243, 244, 254, 406]
  - id: dead-telephones
    articles: [226, 227, 234, 239, 243, 244, 254, 257]
  - id: no-communication
    articles: [226, 227, 243, 244, 254, 344]
  - id: lost-tail
    articles: [226, 227, 234, 243, 244, 254, 982, 988, 1419]
  - id: runaway
    articles: [226, 227, 234, 243, 244, 254, 1425, 1426]
  - id: troubled-trains
    articles: [226, 227, 234, 243, 244, 254, 256, 302, 1413]
  - id: track-closure
    articles: [226, 227, 234, 243, 244, 254, 921, 926]
  - id: wrong-line
    articles: [226, 243, 244, 246, 254, 406, 921, 926, 963]
  - id: bankers
    articles: [226, 227, 243, 244, 245, 246, 247, 254, 260, 261, 278]
  - id: bankers-key
    articles: [226, 227, 254, 260, 261, 278, 280]
  - id: closing-for-the-night
    articles: [226, 227, 234, 243, 244, 254, 577, 578]
  - id: in-the-cab
    articles: [226, 227, 234, 243, 244, 254, 302, 883, 1413]
  - id: running-round
    articles: [234, 243, 244, 254, 623, 645, 647, 648, 656, 661, 711, 713, 735, 785]
  - id: pick-up-freight
    articles: [226, 227, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 623, 661, 711, 713, 785]
  - id: shunting-between-trains
    articles: [226, 227, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 623, 661, 665, 666, 678, 711, 713, 719, 721, 722, 724, 779, 780, 781, 782, 785, 786]
  - id: past-the-limit
    articles: [226, 227, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 623, 646, 649, 656, 661, 665, 711, 713, 750, 751, 754, 785]
  - id: pmd-to-a-siding
    articles: [226, 227, 234, 241, 243, 244, 254, 468, 470, 471, 474, 475, 478, 566, 605, 610, 623, 711, 713, 818, 819, 825, 826, 827, 842, 843, 944]
  - id: rescuing-a-train
    articles: [234, 241, 243, 244, 254, 256, 302, 623, 711, 713, 818, 819, 826, 842, 843, 944, 1413]
  - id: engine-and-rake
    articles: [226, 227, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 623, 661, 761, 762, 785]
  - id: work-train
    articles: [226, 227, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 623, 711, 713, 818, 842, 921, 926, 944]
  - id: release-speed
    articles: [226]
  - id: route-with-exclusion
    articles: [226]
  - id: overrunning-the-eoa
    articles: [226, 302, 1413]
  - id: long-shift
    articles: [226, 227, 233, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 529, 531, 548]
