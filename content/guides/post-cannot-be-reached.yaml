kind: guide
version: 1
id: post-cannot-be-reached
title:
  cs: 'Traťové stanoviště se nehlásí'
  en: 'A block post or crossing keeper cannot be reached'
start: who
nodes:
  who:
    ask:
      cs: 'Kdo se nehlásí?'
      en: 'Who does not answer?'
    answers:
      - label:
          cs: 'Závorář nepotvrdil předvídaný odjezd'
          en: 'A crossing keeper has not confirmed the announcement'
        next: crossing
      - label:
          cs: 'Strážník trati nepotvrdil předvídaný odjezd'
          en: 'A track lookout has not confirmed the announcement'
        next: lookout
      - label:
          cs: 'Strážník oddílu jen nepotvrdil předvídaný odjezd'
          en: 'A block keeper has only missed the announcement'
        next: missed
      - label:
          cs: 'Hláska nemá spojení s žádnou z obou stanic'
          en: 'A telephone block post is cut off from both stations'
        next: phone
      - label:
          cs: 'Hradlo nemá spojení s žádnou z obou stanic a blok je porouchán'
          en: 'A block post is cut off from both stations and the block has failed'
        next: semi
  crossing:
    title:
      cs: 'Opatrná jízda přes přejezd'
      en: 'Caution at the crossing'
    steps:
      - text:
          cs: 'Vydejte vlaku rozkaz Op, část A, a číslo stanoviště zapište do sloupce 4 dopravního deníku.'
          en: "Give the train order Op, part A, and enter the post's number in column 4 of the register."
        articles: [228, 609, 437]
        order: Op
      - text:
          cs: 'V rozkaze uveďte kilometrickou polohu přejezdu a mezi kterými stanicemi, zastávkami, hradly či hláskami leží. Strojvedoucí dává nejméně od 250 m před ním opakovaně návěst Pozor a posledních 60 m jede nejvýše 10 km/h, dokud čelo přejezd nemine.'
          en: "Give the crossing's kilometre position in the order, and the stations, halts or block posts it lies between. The driver sounds the warning repeatedly from at least 250 m, and keeps to 10 km/h from 60 m before it until the front has passed."
        articles: [21, 610, 872]
      - text:
          cs: 'Dokud o předvídaném odjezdu nevědí všichni, jichž se týká, nesmí vlak odjet s nezavěšeným postrkem.'
          en: 'The train may not leave with an uncoupled banker until everyone concerned has had the announcement.'
        articles: [228]
  lookout:
    title:
      cs: 'Varování pracujících'
      en: 'Warning the track workers'
    steps:
      - text:
          cs: 'V rozkaze uveďte polohu pracovního místa a nařiďte dávat návěst Pozor:'
          en: "Give the work site's position in an order and require the warning signal:"
        articles: [228]
        say: 'V km … práce v sousední koleji. Při jízdě kolem pracovního místa dávejte návěst „Pozor“.'
        order: V
      - text:
          cs: 'Dokud o předvídaném odjezdu nevědí všichni, jichž se týká, nesmí vlak odjet s nezavěšeným postrkem.'
          en: 'The train may not leave with an uncoupled banker until everyone concerned has had the announcement.'
        articles: [228]
  missed:
    title:
      cs: 'Bez zvláštních opatření'
      en: 'No special measures'
    steps:
      - text:
          cs: 'Rozkaz není třeba. Strážník pustí vlak dál jen do volného oddílu.'
          en: 'No order is needed. The keeper lets the train on only into a clear section.'
        articles: [228]
      - text:
          cs: 'Dokud o předvídaném odjezdu nevědí všichni, jichž se týká, nesmí vlak odjet s nezavěšeným postrkem.'
          en: 'The train may not leave with an uncoupled banker until everyone concerned has had the announcement.'
        articles: [228]
  phone:
    title:
      cs: 'Zpráva pro hlásku po vlaku'
      en: 'A message to the post by train'
    steps:
      - text:
          cs: 'Dorozumíte-li se se sousední stanicí, vypravujte vlaky v mezistaničním oddílu a zapište to do dopravního deníku:'
          en: 'Provided you can reach the next station, work one train between you at a time, and enter it in the register:'
        articles: [259, 405]
        say: 'Od … zavedena jízda v mezistaničním oddílu.'
      - text:
          cs: 'Až předchozí vlak dojede do sousední stanice, vydejte následnému rozkaz:'
          en: 'Once the previous train has reached the next station, give the following one this order:'
        articles: [259]
        say: 'Zpráva pro hlásku …: Vlak … je v ….'
        order: V
      - text:
          cs: 'Strojvedoucímu ústně nařiďte, aby u oddílového návěstidla dal rozkaz strážníkovi přečíst. Čekáte-li delší poruchu, zpravujte další vlaky písemně o jízdě v mezistaničním oddílu a do tohoto prvního rozkazu připojte:'
          en: 'Tell the driver to show the order to the keeper at the block signal. If you expect a long failure, give later trains a written order that the line is one section, and add to this first order:'
        articles: [259, 405]
        say: 'Až do obnovení telefonického spojení budou vlaky jezdit v mezistaničním oddílu. Oddílová návěstidla po dobu nemožného dorozumění s hláskou neplatí, neobsluhujte je.'
      - text:
          cs: 'Po obnovení spojení ohlaste a zapište:'
          en: 'When the circuit is back, announce and enter:'
        articles: [259, 405]
        say: 'Od … obnovena jízda v traťových oddílech.'
    see: [no-communication]
  semi:
    title:
      cs: 'Zpráva pro hradlo po vlaku'
      en: 'A message to the post by train'
    steps:
      - text:
          cs: 'Dorozumíte-li se se sousední stanicí, vypravujte vlaky v mezistaničním oddílu a zapište to do dopravního deníku:'
          en: 'Provided you can reach the next station, work one train between you at a time, and enter it in the register:'
        articles: [259, 405]
        say: 'Od … zavedena jízda v mezistaničním oddílu.'
      - text:
          cs: 'Až předchozí vlak dojede do sousední stanice, vydejte následnému rozkaz:'
          en: 'Once the previous train has reached the next station, give the following one this order:'
        articles: [405]
        say: 'Zpráva pro hradlo …: Vlak … je v ….'
        order: V
      - text:
          cs: 'Strojvedoucímu ústně nařiďte, aby u oddílového návěstidla dal rozkaz strážníkovi přečíst. Čekáte-li delší poruchu, zpravujte další vlaky písemně o jízdě v mezistaničním oddílu a do tohoto prvního rozkazu připojte:'
          en: 'Tell the driver to show the order to the keeper at the block signal. If you expect a long failure, give later trains a written order that the line is one section, and add to this first order:'
        articles: [259, 405]
        say: 'Až do obnovení telefonického spojení budou vlaky jezdit v mezistaničním oddílu. Oddílová návěstidla hradla … neplatí, neobsluhujte je.'
      - text:
          cs: 'Po obnovení spojení ohlaste a zapište:'
          en: 'When the circuit is back, announce and enter:'
        articles: [259, 405]
        say: 'Od … obnovena jízda v traťových oddílech.'
    see: [block-has-failed, no-communication]
