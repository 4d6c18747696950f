kind: handbook
version: 1
id: kinds-of-shunting
title: { cs: 'Způsoby posunu', en: 'Ways of shunting' }

cards:
  - id: loose-and-gravity-shunting
    articles: [685, 686, 687]
    title: { cs: 'Odrážení a spouštění', en: 'Loose and gravity shunting' }
    text:
      cs: |-
        Při odrážení rozjede hnací vozidlo nepřivěšené vozy, při spouštění jedou samy po spádu. S doprovodem je brzdí zaměstnanec ruční brzdou. Odvěs musí být svěšen a nesmí dojet k nezajištěnému přejezdu ani k cestujícím. Na volnou kolej, není-li kusá, jen s ruční brzdou. Odstupy musí stačit na přestavení výhybek. Do stoupání se další odraz dělá, až je předchozí zastaven a zajištěn.
      en: |-
        In loose shunting an engine sets uncoupled wagons going; in gravity shunting they roll by themselves. When accompanied, a person rides the hand brake. The cut must be coupled, and must not reach an unprotected crossing or passengers. Onto an empty track that is not a dead end it goes only with a hand brake. The gaps must allow for throwing points. Uphill, the next cut goes only when the last is stopped and secured.
    keywords: { cs: ['odraz', 'posun s doprovodem'], en: ['kicking', 'humping'] }

  - id: degrees-of-caution
    articles: [688, 689, 690, 691, 692]
    title: { cs: 'Stupně opatrnosti při posunu', en: 'Degrees of caution in shunting' }
    text:
      cs: |-
        - První (jeden vykřičník): odrážet jen s doprovodem nebo na dvě zarážky.
        - Druhý (dva vykřičníky, osobní vozy, hnací vozidla, vozy s průvodci či posunutým nákladem): jen s doprovodem.
        - Třetí (tři vykřičníky, vozy s cestujícími, s návěstí Obsazeno osobami či nápisem Neodrážet): odrážet ani spouštět nelze.
        Totéž platí pro odrážení na taková vozidla, nechrání-li je aspoň dva svěšené zabrzděné vozy.
      en: |-
        - First (one exclamation mark): loose only when accompanied, or onto two skids.
        - Second (two marks, coaches, traction units, wagons with attendants or a shifted load): only when accompanied.
        - Third (three marks, vehicles with passengers, signed as occupied or marked „Neodrážet“): no loose or gravity shunting.
        The same holds for shunting onto such vehicles, unless at least two coupled, braked wagons shield them.
    keywords:
      { cs: ['vykřičníky', 'Neodrážet', 'zákaz odrážení'], en: ['exclamation marks', 'no loose shunting'] }

  - id: humps-and-riding-the-brake
    articles: [693, 694]
    title: { cs: 'Spádoviště a obsluha ruční brzdy', en: 'Humps, and riding the hand brake' }
    text:
      cs: |-
        Spádoviště má směrnice v ZDD. Kdo má odvěs brzdit, brzdu napřed vyzkouší. Nesmí na plošinu bez zábradlí či poškozenou, na vozy s dlouhým nákladem ani na vozy s výbušninami, jedy, žíravinami či radioaktivními látkami a s nimi sousedící.
      en: |-
        A hump has its instructions in the local rules. Whoever is to brake a cut tries the brake first. He may not ride a damaged or unrailed platform, wagons with long loads, or those with explosive, toxic, corrosive or radioactive goods or next to them.

  - id: fly-shunting
    articles: [697, 698, 699, 700, 701]
    title: { cs: 'Posun trhnutím', en: 'Fly shunting' }
    text:
      cs: |-
        Tažená vozidla se vyvěsí za jízdy, jen tyčí, a obě části jedou na různé koleje. Četa má nejméně dva členy. Je zakázán přes ústředně a místně přestavované a samovratné výhybky, přes výhybky s přestavitelnými srdcovkami, za snížené viditelnosti, v místech, kde se nesmí odrážet, a s vozidly, která se odrážet nesmějí. Kolej pro přední část musí být dostatečně volná a výhybkář přestaví, až ta výměnu uvolní.
      en: |-
        Hauled vehicles are uncoupled on the move, with a pole only, and the two parts run to different tracks. The crew is at least two. It is forbidden over centrally or locally powered and spring points, over movable frogs, in poor visibility, and wherever and with whatever loose shunting is. The front part's track must be clear far enough, and the switchman throws the points once it has left them.

  - id: shunting-dangerous-goods
    articles: [704, 705]
    title: { cs: 'Posun s nebezpečným zbožím', en: 'Shunting dangerous goods' }
    text:
      cs: |-
        Vozy s nebezpečnými a mimořádnými zásilkami nesou nálepky podle D1 a vyžadují pozornost. Výbušniny a cisterny s plyny se přistavují pokud možno na koleje určené ZDD.
      en: |-
        Wagons with dangerous or exceptional loads carry labels under D1 and need care. Explosives and gas tanks are placed if possible on tracks named in the local rules.

  - id: shunting-by-hand
    articles: [707, 708, 709]
    title: { cs: 'Ruční posun a posun bez hnacího vozidla', en: 'Shunting by hand, or without an engine' }
    text:
      cs: |-
        Silniční vozidlo táhne lanem či řetězem aspoň 3 m dlouhým, jede mimo kolej a jeho řidič posun neřídí. Ručně se tlačí jen ze strany, nikdy z koleje; pomocníci musí být poučeni. Mechanizace se řídí směrnicemi či pokyny výrobce. Kdo posun řídí, má i povinnosti strojvedoucího.
      en: |-
        A road vehicle tows by a rope or chain at least 3 m long, keeps off the track, and its driver does not lead the shunting. By hand, wagons are pushed only from the side, never from between the rails; helpers must be instructed. Machinery follows its instructions or the maker's. Whoever leads has the driver's duties too.
    keywords: { cs: ['lano 3 m', 'naviják'], en: ['rope', 'capstan'] }
