kind: questions
version: 1

questions:
  - id: permit-colour-track-one
    card: colours-of-the-permit
    ask:
      cs: 'Jakou barvu má povolenka pro první traťovou kolej dvoukolejné trati?'
      en: 'What colour is the permit for track one of a double line?'
    right:
      cs: 'Červenou'
      en: 'Red'
    wrong:
      - cs: 'Modrou'
        en: 'Blue'
      - cs: 'Bílou'
        en: 'White'
    why:
      cs: 'Červená je pro první kolej, modrá pro druhou.'
      en: 'Red is for track one, blue for track two.'

  - id: order-z-part-for-wrong-line
    card: form-of-order-z
    ask:
      cs: 'Pro jakou jízdu je část 3 rozkazu Z?'
      en: 'What is part 3 of order Z for?'
    right:
      cs: 'Po nesprávné koleji v mezistaničním oddílu'
      en: 'A wrong-line run from station to station'
    wrong:
      - cs: 'Na obsazenou staniční kolej'
        en: 'Entering an occupied track'
      - cs: 'Podle rozhledu k prvnímu oddílovému návěstidlu'
        en: 'Running on sight as far as the first block signal'
    why:
      cs: 'Část 1 nařizuje rozhledové poměry, část 2 mezistaniční oddíl a část 3 nesprávnou kolej.'
      en: 'Part 1 orders running on sight, part 2 a station-to-station section and part 3 the wrong line.'

  - id: order-pv-part-for-crossings
    card: form-of-order-pv
    ask:
      cs: 'Co nařizuje část 6 rozkazu Pv?'
      en: 'What does part 6 of order Pv order?'
    right:
      cs: 'Jízdu se zvýšenou opatrností k přejezdům'
      en: 'Extra caution on approaching the crossings listed'
    wrong:
      - cs: 'Vjezd na obsazenou kolej'
        en: 'Entry onto an occupied track'
      - cs: 'Jízdu v mezistaničním oddílu na autobloku'
        en: 'A station-to-station run on automatic block'
    why:
      cs: 'Obsazená kolej je v části 7, mezistaniční oddíl v částech 3 a 4.'
      en: 'An occupied track is part 7, a station-to-station section parts 3 and 4.'

  - id: marking-pmd-instructions
    card: form-of-order-v-pmd
    ask:
      cs: 'Jak se v rozkazu V PMD vyznačí příkazy, které platí?'
      en: 'How are the instructions that apply marked on order V PMD?'
    right:
      cs: 'Zakroužkováním čísla'
      en: 'By circling the number'
    wrong:
      - cs: 'Podtržením textu'
        en: 'By underlining them'
      - cs: 'Parafou výpravčího u řádku'
        en: 'By initialling each of the lines'
    why:
      cs: 'Pořadové číslo dávaného příkazu se zakroužkuje.'
      en: 'The serial number of each instruction given is circled.'
