kind: handbook
version: 1
id: electrified-lines
title: { cs: 'Elektrizované tratě', en: 'Electrified lines' }

cards:
  - id: electric-headway
    articles: [995, 996, 997]
    title: { cs: 'Řízení jízd elektrických vlaků', en: 'Regulating electric trains' }
    text:
      cs: |-
        Z následného a elektrického mezidobí platí delší. ZDD uvádí stoupání, kde není vhodné elektrický vlak zastavovat. Nezavěšený elektrický postrk musí skončit před místem, kde se vypíná proud nebo stahují sběrače.
      en: |-
        Of the ordinary and the electrical headway, the longer applies. The local rules list the gradients where an electric train should not be stopped. An uncoupled electric banker must drop off before a place where power is cut or pantographs are lowered.
    keywords: { cs: ['elektrické mezidobí', 'stoupání'], en: ['electrical headway', 'gradient'] }

  - id: lowering-pantographs
    articles: [998, 999]
    title: { cs: 'Prohlídky vedení a stahování sběračů', en: 'Inspecting the wire, and lowering pantographs' }
    text:
      cs: |-
        Vedení prohlíží SDC z montážního vozu. Sběrač se bez návěsti stahuje na spojkách mezi hlavními kolejemi vícekolejné trati; jinde to určují návěsti. Chybí-li návěst k přípravě, musí to být v TTP nebo v písemném rozkaze.
      en: |-
        The SDC inspects the wire from a maintenance car. Pantographs are lowered unsigned on crossovers between the main tracks of a multiple line; elsewhere signs say so. If the advance sign is missing, the line tables or a written order must say it.
    keywords: { cs: ['kolejová spojka'], en: ['crossover'] }

  - id: wires-over-loading-tracks
    articles: [1004, 1005]
    title: { cs: 'Vedení nad nakládkovou kolejí', en: 'The wire over a loading track' }
    text:
      cs: |-
        Je běžně odpojené a zkratované. Zapne se jen k obsluze, když lidé kolej opustili, náklad je aspoň 0,65 m a stroje 2 m od vedení; pak se opět odpojí. Dokud není vedení odpojeno a zkratováno, nesmí se na střechy, cisterny ani náklad, ani v jeho blízkosti pracovat s dlouhými předměty.
      en: |-
        It is normally isolated and earthed. It is switched on only for shunting, once people have left, with loads at least 0.65 m and machines 2 m from it; then it is isolated again. Unless the wire is isolated and earthed, nobody may climb on roofs, tanks or loads, or handle long objects near it.
    keywords:
      cs: ['0,65 m', 'zákaz lezení na vozy', 'vylézt na vůz pod trolejí']
      en: ['climbing on wagons', 'climbing under the wire']

  - id: working-isolators
    articles: [1006, 1007, 1008, 1009]
    title: { cs: 'Obsluha úsekových odpojovačů', en: 'Working section isolators' }
    text:
      cs: |-
        Obsluhuje je jen oprávněný zaměstnanec na příkaz nebo se souhlasem elektrodispečera, který přijímá výpravčí. O místních rozhoduje výpravčí sám. Předtím dá stáhnout sběrače a vypnout předtápění. Při odpojení mezi stanicí a tratí nesmí být mezi vjezdovým návěstidlem a krajní výhybkou zdvižený sběrač. Univerzální klíče má výpravčí. Obsluha zkontroluje ukolejnění, použije ochranné pomůcky, přepne rychle a splnění ohlásí.
      en: |-
        Only an authorised person works them, on the order or with the consent of the electrical controller, which the dispatcher receives. Local ones are the dispatcher's own affair. First he has pantographs lowered and pre-heating switched off. While station and line are separated, no pantograph may be up between the entry signal and the outermost points. The dispatcher keeps the master keys. The operator checks the rail bond, wears protection, switches briskly and reports it done.
    keywords: { cs: ['elektrodispečer', 'klíče'], en: ['electrical controller', 'switches'] }

  - id: switching-off-in-danger
    articles: [1010, 1011]
    title: { cs: 'Vypnutí vedení při nebezpečí', en: 'Switching off in danger' }
    text:
      cs: |-
        Hrozí-li nebezpečí z prodlení, zvlášť životům, odpojí výpravčí vedení i bez elektrodispečera a co nejdříve ho zpraví. Schéma napájení je v ZDD a visí tam, kde se odpojovače ovládají.
      en: |-
        When delay is dangerous, above all to life, the dispatcher switches off without the electrical controller, and tells him as soon as he can. The feeding diagram is in the local rules, and hangs where the isolators are worked.
    keywords: { cs: ['ohrožení života', 'schéma napájení'], en: ['danger to life', 'feeding diagram'] }

  - id: reporting-wire-defects
    articles: [1016, 1017, 1018]
    title: { cs: 'Závady na vedení a sběrači', en: 'Defects of the wire or a pantograph' }
    text:
      cs: |-
        Každý hlásí závadu výpravčímu a ten elektrodispečerovi. Nelze-li elektrický vlak se závadou zastavit jinak, dá výpravčí vypnout napětí a zpraví souseda, aby do úseku nic nepouštěl. Při ztrátě napětí strojvedoucí sledují soupravy. Poškozený sběrač strojvedoucí stáhne, zastaví a prohlédne vedení; další vlaky dostávají rozkaz V.
      en: |-
        Anyone reports a defect to the dispatcher, and he to the electrical controller. If a defective electric train cannot be stopped otherwise, the dispatcher has the power cut, and tells his neighbour to let nothing into the section. When power is lost, drivers watch the trains. A driver lowers a damaged pantograph, stops and looks at the wire; later trains get order V.
    keywords:
      {
        cs: ['zastavení vlaku vypnutím napětí', 'poškozený sběrač'],
        en: ['stopping a train by cutting power', 'broken pantograph'],
      }

  - id: after-power-returns
    articles: [1019, 1020]
    title: { cs: 'Obnovení napětí a omezení výkonu', en: 'Power restored, and power limited' }
    text:
      cs: |-
        Po obnovení napětí se vlaky osobní dopravy a lokomotivní rozjedou hned, ostatní po dvou minutách. Vypadne-li napájecí stanice, může elektrodispečer nařídit omezení výkonu. Stojící vlak se zpraví ústně či rádiem, projíždějící tabulkou „S“ či rádiem; jízdní doby se prodlouží.
      en: |-
        When power returns, passenger trains and light engines start at once, others after two minutes. If a substation fails, the electrical controller may order power to be limited. A standing train is told by word or radio, a passing one by the "S" board or radio; running times grow.
    keywords:
      cs: ['dvě minuty', 'tabulka S', 'rozjezd nákladního vlaku po výpadku napětí']
      en: ['two minutes', 'restart after a power cut']
