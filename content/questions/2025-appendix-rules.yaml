kind: questions
version: 1

questions:
  - id: days-until-non-shunting
    card: vehicles-stabled-over-a-week
    ask:
      cs: 'Po jaké době bez pohybu se vozidlo považuje za nešuntující?'
      en: 'After how long without moving does a vehicle count as non-shunting?'
    right:
      cs: 'Po více než 7 dnech'
      en: 'After more than 7 days'
    wrong:
      - cs: 'Po více než 72 hodinách'
        en: 'After more than 72 hours'
      - cs: 'Teprve po více než 30 dnech'
        en: 'Only after more than 30 days'
    why:
      cs: 'Lhůta je 7 dnů; 72 hodin před jejím koncem se upozorňuje výpravčí.'
      en: 'The limit is 7 days; the dispatcher is warned 72 hours before it runs out.'

  - id: how-shunting-is-restored
    card: running-long-stabled-vehicles
    ask:
      cs: 'Jak se obnoví šuntovací schopnost dlouho odstavených vozů?'
      en: 'How do long-stabled wagons regain their ability to work track circuits?'
    right:
      cs: 'Dvěma zastaveními z rychlosti nad 20 km/h'
      en: 'By two stops from a speed above 20 km/h'
    wrong:
      - cs: 'Posunem ve stanici na 100 m'
        en: 'By 100 m of station shunting'
      - cs: 'Zastavením elektrodynamickou brzdou'
        en: 'By a stop with the dynamic brake'
    why:
      cs: 'Brzdí se průběžnou brzdou, jednou cestou a podruhé v sousední stanici.'
      en: 'The continuous brake is used, once on the way and again at the next station.'

  - id: route-after-non-shunting-run
    card: running-long-stabled-vehicles
    ask:
      cs: 'Jak se zjišťuje volnost cesty pro první vlak po jízdě nešuntujících vozidel?'
      en: 'How is the route proved clear for the first train after non-shunting vehicles have used it?'
    right:
      cs: 'Pohledem v kolejišti'
      en: 'By eye, on the ground'
    wrong:
      - cs: 'Podle indikace kolejových obvodů'
        en: 'From the track circuit indications'
      - cs: 'Dotazem u vlakového dispečera'
        en: 'By asking the train controller'
    why:
      cs: 'Kolejové obvody by zapomenuté nešuntující vozidlo nemusely ukázat.'
      en: 'Track circuits might not show a non-shunting vehicle left behind.'

  - id: old-and-new-train-hours
    card: timetable-changeover
    ask:
      cs: 'Kdy se v noci změny jízdního řádu označují vlaky slovy „starý“ a „nový“?'
      en: 'When are trains called „starý“ (old) and „nový“ (new) on the night of a timetable change?'
    right:
      cs: 'Od 23.00 do 1.00'
      en: 'From 23.00 to 1.00'
    wrong:
      - cs: 'Od 23.40 do 0.20'
        en: 'From 23.40 to 0.20'
      - cs: 'Od půlnoci do 6.00'
        en: 'From midnight to 6.00'
    why:
      cs: 'Doba 23.40 až 0.20 se týká zákazu jiného přečíslování.'
      en: 'The period from 23.40 to 0.20 concerns the ban on other renumbering.'

  - id: document-outliving-timetable
    card: timetable-changeover
    ask:
      cs: 'Která pomůcka nepozbývá platnosti s koncem starého jízdního řádu?'
      en: 'Which document does not expire with the old timetable?'
    right:
      cs: 'Tabulky traťových poměrů'
      en: 'The line tables (TTP)'
    wrong:
      - cs: 'List GVD'
        en: 'The train graph'
      - cs: 'Seznam vlaků pro staniční zaměstnance'
        en: 'The list of trains for station staff'
    why:
      cs: 'Z vydaných pomůcek zůstávají v platnosti jen TTP.'
      en: 'Of the documents issued, only the line tables stay valid.'

  - id: departure-in-repeated-hour
    card: changing-the-clocks
    ask:
      cs: 'Osobní vlak má odjezd ve 2.30 v noci, kdy končí letní čas. Kdy odjede?'
      en: 'A passenger train is due out at 2.30 on the night summer time ends. When does it leave?'
    right:
      cs: 'Ve 2.30 středoevropského času'
      en: 'At 2.30 Central European Time'
    wrong:
      - cs: 'Ve 2.30 letního času'
        en: 'At 2.30 summer time'
      - cs: 'Ve 3.00 letního času'
        en: 'At 3.00 summer time'
    why:
      cs: 'Vlaky osobní dopravy s odjezdem od 2.00 čekají na středoevropský čas.'
      en: 'Passenger trains due out from 2.00 wait for Central European Time.'

  - id: stop-for-line-staff
    card: changed-formation-and-staff-stops
    ask:
      cs: 'Jak se vlak dozví, že má zastavit pro zaměstnance jedoucího na stanoviště na trati?'
      en: 'How does a train learn that it is to stop for an employee going to a post on the line?'
    right:
      cs: 'Vždy písemným rozkazem, pro každý případ zvlášť'
      en: 'Always by written order, issued for each occasion'
    wrong:
      - cs: 'Ústně od tohoto zaměstnance před odjezdem vlaku'
        en: 'Orally from that employee before the train leaves'
      - cs: 'Z povolení OPŘ na celý jízdní řád'
        en: "From the OPŘ's permission for the year"
    why:
      cs: 'Povolení určuje vlaky, ale každé zastavení vyžaduje písemný rozkaz.'
      en: 'The permission names the trains, but each stop needs a written order.'
