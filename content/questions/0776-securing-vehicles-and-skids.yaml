kind: questions
version: 1

questions:
  - id: what-wooden-wedges-secure
    card: means-of-securing
    articles: [776]
    ask:
      cs: 'Která vozidla se podkládají dřevěnými klíny?'
      en: 'Which vehicles are secured with wooden wedges?'
    right:
      cs: 'Jen hnací vozidla.'
      en: 'Engines only.'
    wrong:
      - cs: 'Jen prázdné nákladní vozy.'
        en: 'Empty wagons only.'
      - cs: 'Všechna na manipulačních kolejích.'
        en: 'Any that stand on a siding.'
    why:
      cs: 'Klíny jsou určeny výhradně pro hnací vozidla.'
      en: 'Wedges are for engines and nothing else.'

  - id: braked-weight-sum
    card: number-of-hand-brakes
    articles: [779]
    ask:
      cs: 'Souprava 600 t se odstavuje na spádu 8 ‰. Jaká je potřebná brzdicí váha ručních brzd?'
      en: 'A 600 t rake is stabled on 8 ‰. What braked weight must its hand brakes reach?'
    right:
      cs: '18 t'
      en: '18 t'
    wrong:
      - cs: '12 t'
        en: '12 t'
      - cs: '30 t'
        en: '30 t'
    why:
      cs: 'Přes 5 do 10 ‰ platí 3 %: 600 × 3 / 100 = 18 t.'
      en: 'Over 5 up to 10 ‰ the figure is 3 %: 600 × 3 / 100 = 18 t.'

  - id: scotching-on-running-track
    card: chocking-on-a-gradient
    articles: [780]
    ask:
      cs: 'Skupina vozů je zabrzděna na dopravní koleji se spádem 4 ‰ a nic jiného jí v pohybu nebrání. Čím se podloží na straně spádu?'
      en: 'A group of wagons stands hand-braked on a running track at 4 ‰, with nothing else to hold it. What goes on the downhill side?'
    right:
      cs: 'Kovovou podložkou nebo dvěma zarážkami.'
      en: 'A metal chock or two skids.'
    wrong:
      - cs: 'Jednou zarážkou nebo dřevěným klínem.'
        en: 'One skid or a wedge.'
      - cs: 'Ničím, do 5 ‰ postačí utažené ruční brzdy.'
        en: 'Nothing; up to 5 ‰ hand brakes are enough.'
    why:
      cs: 'Nad 2,5 ‰ se podkládá; jedna zarážka stačí jen na manipulační koleji.'
      en: 'Scotching is needed over 2.5 ‰, and one skid is enough only on a siding.'

  - id: time-on-air-brake
    card: securing-an-engine-or-by-air
    articles: [784]
    ask:
      cs: 'Jak dlouho smí být celá průběžně brzděná souprava zajištěna jen průběžnou brzdou s odvětraným potrubím?'
      en: 'How long may a fully braked rake be held only by the continuous brake with the pipe vented?'
    right:
      cs: 'Nejvýše 30 minut.'
      en: '30 minutes at most.'
    wrong:
      - cs: 'Nejvýše 15 minut.'
        en: '15 minutes at most.'
      - cs: 'Nejvýše 60 minut.'
        en: '60 minutes at most.'
    why:
      cs: 'Mez je 30 minut a hlídá ji zaměstnanec řídící posun.'
      en: 'The limit is 30 minutes, and the shunt leader answers for it.'

  - id: checking-stabled-vehicles
    card: who-answers-for-securing
    articles: [785]
    ask:
      cs: 'Kdy kontroluje zajištění odstavených vozů zaměstnanec, v jehož obvodu stojí?'
      en: 'When does the person in whose district wagons are stabled check their securing?'
    right:
      cs: 'Po ukončení posunu, nejméně však jednou za směnu.'
      en: 'When shunting ends, and at least once a shift.'
    wrong:
      - cs: 'Jednou za 24 hodin.'
        en: 'Once in 24 hours.'
      - cs: 'Jen jsou-li zajištěny pouze zarážkami.'
        en: 'Only if they are held by skids alone.'
    why:
      cs: 'Kontrola následuje po každém posunu a koná se aspoň jednou během směny.'
      en: 'A check follows all shunting and is made at least once a shift.'
