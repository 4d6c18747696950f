# Written by `npm run lessons`, which lets bots play every lesson.
kind: lessons
version: 1

# prettier-ignore
lessons:
  - id: first-shift
    articles: [41, 222, 225, 226, 227, 234, 239, 242, 243, 244, 249, 252, 254, 439, 590]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'steps:telephone']
  - id: morning-crossings
    articles: [226, 227, 234, 241, 243, 244, 249, 254, 255, 265]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:offer-after-arrival', 'dialogue:offer-after-arrival', 'wording:offer-following', 'dialogue:offer-following', 'wording:refusal', 'steps:telephone']
  - id: following-trains
    articles: [226, 227, 234, 241, 243, 244, 254]
    drills: ['wording:offer', 'dialogue:offer', 'wording:refusal', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:offer-following', 'dialogue:offer-following', 'wording:offer-after-arrival', 'dialogue:offer-after-arrival', 'steps:telephone']
  - id: careless-colleagues
    articles: [226, 227, 234, 243, 244, 249, 254, 256, 439]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:offer-after-arrival', 'dialogue:offer-after-arrival', 'steps:telephone']
  - id: busy-afternoon
    articles: [226, 227, 234, 241, 243, 244, 248, 254, 843]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:offer-after-shunt', 'dialogue:offer-after-shunt', 'wording:confirmation', 'wording:offer-with-clearance', 'dialogue:offer-with-clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:clearance', 'dialogue:clearance', 'wording:offer-after-arrival', 'dialogue:offer-after-arrival', 'wording:acceptance-cancel', 'dialogue:acceptance-cancel', 'wording:offer-following', 'dialogue:offer-following', 'wording:refusal']
  - id: stuck-signals
    articles: [226, 227, 234, 243, 244, 254]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:offer-after-arrival', 'dialogue:offer-after-arrival']
  - id: one-way-double-track
    articles: [226, 254, 498]
    drills: ['wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'steps:telephone']
  - id: automatic-block
    articles: [41, 226, 234, 254, 590]
    drills: ['wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'steps:automatic']
  - id: automatic-block-post
    articles: [226, 227]
    drills: ['wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'wording:confirmation', 'steps:automatic-post']
  - id: block-post-keeper
    articles: [226, 227]
    drills: ['wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'wording:confirmation']
  - id: junction
    articles: [226, 227]
    drills: ['wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'wording:confirmation', 'steps:automatic', 'steps:semi-automatic']
  - id: hand-worked-station
    articles: [41, 226, 234, 243, 244, 254, 455, 456, 457, 464, 465, 468, 469, 470, 471, 474, 475, 478, 536, 590]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:route-order', 'wording:route-report', 'dialogue:route-report', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack']
  - id: ordering-routes
    articles: [234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 482, 536]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:route-order', 'wording:track-occupied-report', 'dialogue:track-occupied-report', 'wording:route-report', 'dialogue:route-report', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:offer-with-clearance', 'dialogue:offer-with-clearance']
  - id: level-platforms
    articles: [226, 227, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478]
    drills: ['wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'wording:confirmation', 'wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:route-order', 'wording:route-report', 'dialogue:route-report', 'wording:offer-with-clearance', 'dialogue:offer-with-clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:clearance', 'dialogue:clearance', 'steps:semi-automatic', 'steps:telephone']
  - id: occupied-track
    articles: [226]
    drills: ['wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'order:Pv occupied-track']
  - id: against-the-direction
    articles: [226, 233]
    drills: ['wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'steps:automatic']
  - id: two-stations
    articles: [234, 243, 244, 254, 468, 470, 471, 474, 475, 478]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:route-order', 'wording:route-report', 'dialogue:route-report', 'wording:offer-with-clearance', 'dialogue:offer-with-clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:clearance', 'dialogue:clearance', 'steps:telephone']
  - id: failed-crossing
    articles: [226, 227, 234, 243, 244, 254, 566, 586, 599, 603, 605, 610, 883]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'order:Op crossing']
  - id: dark-signals
    articles: [41, 226, 227, 234, 243, 244, 254, 590]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'order:Pv entry-permitted']
  - id: blind-routes
    articles: [226, 227, 234, 243, 244, 254]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:offer-after-arrival', 'dialogue:offer-after-arrival']
  - id: hand-signals
    articles: [234, 243, 244, 254, 468, 470, 471, 474, 475, 478]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:route-order', 'wording:route-report', 'dialogue:route-report', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack']
  - id: block-failure
    articles: [226, 243, 244, 254, 406]
    drills: ['wording:telephone-working-start', 'dialogue:telephone-working-start', 'wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:block-working-restored', 'dialogue:block-working-restored', 'wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'order:Z station-section']
  - id: block-post-failure
    articles: [226, 243, 244, 254, 302, 406, 1413]
    drills: ['wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'wording:telephone-working-start', 'dialogue:telephone-working-start', 'wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:block-working-restored', 'dialogue:block-working-restored', 'order:V block-post-failed']
  - id: stuck-consent
    articles: [226, 227, 243, 244, 254, 406]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance', 'wording:clearance-ack', 'wording:offer-after-arrival', 'dialogue:offer-after-arrival', 'wording:block-working-restored', 'dialogue:block-working-restored', 'wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat']
  - id: dead-telephones
    articles: [226, 227, 234, 239, 243, 244, 254, 257]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'order:Op crossing']
  - id: no-communication
    articles: [226, 227, 243, 244, 254, 344]
    drills: ['wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:offer-after-arrival', 'dialogue:offer-after-arrival', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation']
  - id: lost-tail
    articles: [226, 227, 234, 243, 244, 254, 982, 988, 1419]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:hold-for-lost-tail', 'wording:train-whole', 'dialogue:train-whole', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:offer-following', 'dialogue:offer-following']
  - id: runaway
    articles: [226, 227, 234, 243, 244, 254, 1425, 1426]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack']
  - id: troubled-trains
    articles: [226, 227, 234, 243, 244, 254, 256, 302, 1413]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance-query', 'wording:line-occupied', 'dialogue:line-occupied', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack']
  - id: track-closure
    articles: [226, 227, 234, 243, 244, 254, 921, 926]
    drills: ['wording:track-closed', 'dialogue:track-closed', 'wording:track-closed-repeat', 'dialogue:track-closed-repeat', 'wording:confirmation', 'wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:track-opened', 'dialogue:track-opened', 'wording:track-opened-repeat', 'dialogue:track-opened-repeat', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:offer-after-closure', 'dialogue:offer-after-closure', 'order:V speed']
  - id: wrong-line
    articles: [226, 243, 244, 246, 254, 406, 921, 926, 963]
    drills: ['wording:track-closed', 'dialogue:track-closed', 'wording:track-closed-repeat', 'dialogue:track-closed-repeat', 'wording:power-off', 'dialogue:power-off', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:offer-after-arrival', 'dialogue:offer-after-arrival', 'wording:acceptance', 'dialogue:acceptance', 'wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'wording:track-opened', 'dialogue:track-opened', 'wording:block-working-restored', 'dialogue:block-working-restored', 'wording:track-opened-repeat', 'dialogue:track-opened-repeat', 'wording:power-on', 'dialogue:power-on', 'order:Z wrong-line', 'order:V pantographs']
  - id: bankers
    articles: [226, 227, 243, 244, 245, 246, 247, 254, 260, 261, 278]
    drills: ['wording:confirmation', 'wording:banker-returned', 'dialogue:banker-returned', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack']
  - id: bankers-key
    articles: [226, 227, 254, 260, 261, 278, 280]
    drills: ['wording:confirmation', 'wording:banker-returned', 'dialogue:banker-returned']
  - id: closing-for-the-night
    articles: [226, 227, 234, 243, 244, 254, 577, 578]
    drills: ['wording:service-ended', 'dialogue:service-ended', 'wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:service-begun', 'dialogue:service-begun', 'wording:offer-after-arrival', 'dialogue:offer-after-arrival', 'wording:confirmation']
  - id: in-the-cab
    articles: [226, 227, 234, 243, 244, 254, 302, 883, 1413]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'order:Op crossing', 'order:Pv entry-permitted']
  - id: running-round
    articles: [234, 243, 244, 254, 623, 645, 647, 648, 656, 661, 711, 713, 735, 785]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'steps:telephone']
  - id: pick-up-freight
    articles: [226, 227, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 623, 661, 711, 713, 785]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:route-order', 'wording:route-report', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'steps:telephone']
  - id: shunting-between-trains
    articles: [226, 227, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 623, 661, 665, 666, 678, 711, 713, 719, 721, 722, 724, 779, 780, 781, 782, 785, 786]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:route-order', 'wording:route-report', 'dialogue:route-report', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:shunting-consent', 'steps:telephone']
  - id: past-the-limit
    articles: [226, 227, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 623, 646, 649, 656, 661, 665, 711, 713, 750, 751, 754, 785]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:route-order', 'wording:route-report', 'dialogue:route-report', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:shunting-consent', 'steps:telephone']
  - id: pmd-to-a-siding
    articles: [226, 227, 234, 241, 243, 244, 254, 468, 470, 471, 474, 475, 478, 566, 605, 610, 623, 711, 713, 818, 819, 825, 826, 827, 842, 843, 944]
    drills: ['wording:confirmation', 'wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'wording:route-order', 'wording:route-report', 'steps:telephone']
  - id: rescuing-a-train
    articles: [234, 241, 243, 244, 254, 256, 302, 623, 711, 713, 818, 819, 826, 842, 843, 944, 1413]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:clearance-query', 'wording:line-occupied', 'dialogue:line-occupied', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack']
  - id: engine-and-rake
    articles: [226, 227, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 623, 661, 761, 762, 785]
    drills: ['wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:confirmation', 'wording:route-order', 'wording:route-report', 'dialogue:route-report', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack', 'steps:telephone']
  - id: work-train
    articles: [226, 227, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 623, 711, 713, 818, 842, 921, 926, 944]
    drills: ['wording:track-closed', 'dialogue:track-closed', 'wording:track-closed-repeat', 'dialogue:track-closed-repeat', 'wording:confirmation', 'wording:track-opened', 'dialogue:track-opened', 'wording:track-opened-repeat', 'dialogue:track-opened-repeat', 'wording:offer', 'dialogue:offer', 'wording:acceptance', 'dialogue:acceptance', 'wording:route-order', 'wording:route-report', 'wording:clearance', 'dialogue:clearance', 'wording:clearance-ack', 'dialogue:clearance-ack']
  - id: release-speed
    articles: [226]
    drills: ['wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'steps:automatic-post']
  - id: route-with-exclusion
    articles: [226]
    drills: ['wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat', 'steps:automatic-post']
  - id: overrunning-the-eoa
    articles: [226, 302, 1413]
    drills: ['wording:announcement', 'dialogue:announcement', 'wording:announcement-repeat', 'dialogue:announcement-repeat']
  - id: long-shift
    articles: [226, 227, 233, 234, 243, 244, 254, 468, 470, 471, 474, 475, 478, 529, 531, 548]
    drills: []
