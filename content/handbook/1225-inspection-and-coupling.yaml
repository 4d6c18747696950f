kind: handbook
version: 1
id: inspection-and-coupling
title: { cs: 'Prohlídky a svěšování vozidel', en: 'Inspecting and coupling vehicles' }

cards:
  - id: care-of-wagons
    articles: [1225, 1226, 1227, 1228]
    title: { cs: 'Péče o vozy a správkové nálepky', en: 'Care of wagons, and defect labels' }
    text:
      cs: |-
        S vozy musí všichni zacházet šetrně. Stav vozu a nákladu, jak je vidět ze stezky, se zjišťuje technickou prohlídkou nebo prohlídkou vozů. Vady opravuje technická služba vozová. Poškozený vůz dostane správkovou nálepku od vozmistra, a kde není, od zaměstnance určeného ZDD. Sejmout nebo opravit ji smí jen technická služba vozová.
      en: |-
        Everyone must handle wagons with care. The state of a wagon and its load, as seen from the lineside path, is found by a technical inspection or a wagon check. The carriage and wagon service mends defects. A damaged wagon gets a defect label from the examiner, or where there is none, from someone named in the local rules. Only the wagon service may remove or amend it.
    keywords:
      {
        cs: ['poškozený vůz', 'vozmistr', 'technická prohlídka'],
        en: ['damaged wagon', 'examiner', 'repair label'],
      }

  - id: wagons-needing-special-care
    articles: [1229, 1230]
    title:
      {
        cs: 'Vozy se zvláštním opatřením a vykolejené vozy',
        en: 'Wagons that need special care, and derailed ones',
      }
    text:
      cs: |-
        Vozy označené „Neodrážet“, vozy se zvláštním opatřením a vozy nezpůsobilé hlásí vozmistr vedoucímu posunu, nádražnímu nebo výpravčímu ihned, nejpozději při sestavě vlaku. Vůz po vykolejení nebo nebezpečné manipulaci musí před další jízdou prohlédnout vozové depo. O jeho odvozu z trati rozhoduje technická služba vozová.
      en: |-
        The examiner reports wagons labelled „Neodrážet“, those that need special measures and unfit ones to the shunt leader, yard master or dispatcher at once, and at the latest when the train is formed. A wagon that has derailed or been roughly handled is examined by the wagon depot before it runs again. The wagon service decides on bringing it in from the line.
    keywords: { cs: ['Neodrážet', 'po vykolejení'], en: ['no loose shunting', 'after a derailment'] }

  - id: wagon-check
    articles: [1231, 1232]
    title: { cs: 'Prohlídka vozů', en: 'The wagon check' }
    text:
      cs: |-
        Nelze-li vykonat technickou prohlídku, prohlédne vozy z obou stran zaměstnanec určený ZDD, osobní i uvnitř a před nástupem cestujících. Zjišťuje:
        - zjevné závady, označení nezpůsobilosti a úplnost výstroje;
        - zavřené dveře, plomby, správné svěšení, zavěšené spojky a zajištěné přechody;
        - uložení a rovnoměrnost nákladu, klanice a řetězy;
        - řazení pro postrk nebo vložené vozidlo;
        - u osobních vozů čistotu, topení, vodu a světlo a za náledí posypané schůdky.
      en: |-
        Where no technical inspection is possible, someone named in the local rules goes over the wagons from both sides, and coaches inside too, before passengers board. He checks:
        - obvious defects, unfit labels and complete fittings;
        - shut doors, seals, right coupling, stowed hoses and secured gangways;
        - that the load is secure and even, and the stanchions and chains;
        - the marshalling for a banker or mid-train engine;
        - in coaches, cleanliness, heat, water and light, and sanded steps in ice.
    keywords:
      { cs: ['co se kontroluje', 'plomby', 'bez vozmistra'], en: ['what is checked', 'seals', 'no examiner'] }

  - id: defects-found-in-a-check
    articles: [1233, 1234]
    title: { cs: 'Závady zjištěné při prohlídce', en: 'Defects found in a check' }
    text:
      cs: |-
        Co zaměstnanec neodstraní sám, ohlásí tomu, komu to přísluší. V pochybnosti a bez vozmistra rozhodne strojvedoucí. Prohlížející odpovídá jen za závady viditelné pohledem, za ostatní vozmistr.
      en: |-
        What he cannot put right himself, he reports to those whose job it is. In doubt, with no examiner present, the driver decides. Whoever checks answers only for defects that can be seen; the examiner answers for the rest.
    keywords: { cs: ['odpovědnost za závadu', 'pochybnost'], en: ['responsibility', 'doubt'] }

  - id: how-tightly-to-couple
    articles: [1238, 1239]
    title: { cs: 'Jak těsně se vozidla svěšují', en: 'How tightly vehicles are coupled' }
    text:
      cs: |-
        Ve vlaku se šroubovka po dotyku nárazníků utáhne o jeden závit. Těsněji se svěšovat nesmí a mezera mezi nárazníky také zůstat nesmí. Jen na dotyk se svěšují lokomotivy spolu a se sousedním vozem; smějí tak jet i vlaky manipulační, vlečkové a služební. Používá se jediná šroubovka, mezi hnacím vozidlem a vozem ta vozová, a její rukojeť má být uprostřed.
      en: |-
        In a train, the screw is tightened one turn after the buffers touch. Tighter is forbidden, and so is a gap between buffers. Locomotives are coupled to each other and to the next wagon with buffers just touching; pick-up, siding and service trains may be too. One coupling only is used, the wagon's between engine and wagon, with its handle central.
    keywords: { cs: ['šroubovka', 'nárazníky', 'jeden závit'], en: ['screw coupling', 'buffers', 'one turn'] }

  - id: order-of-coupling
    articles: [1240, 1241, 1242]
    title:
      { cs: 'Pořadí při svěšování a nepoužité spojky', en: 'The order of coupling, and unused couplings' }
    text:
      cs: |-
        Nejdřív se zavěsí šroubovka, pak brzdové spojky, napájecí potrubí, topení, kabely a nakonec přechody. Rozvěšuje se obráceně. Nepoužitá šroubovka se zavěsí na háček nebo hák; nejde-li to, zkrátí se tak, aby visela aspoň 14 cm nad kolejnicí. Odpojené hadice se hned zavěsí, kabely zavěsí nebo odeberou.
      en: |-
        The screw coupling goes on first, then brake hoses, the feed pipe, heating, cables and last the gangways. Uncoupling is the reverse. An unused coupling is hung on its hook; failing that, it is shortened to hang at least 14 cm above the rail. Parted hoses are stowed at once, and cables stowed or removed.
    keywords: { cs: ['rozvěšování', 'brzdové hadice', '14 cm'], en: ['uncoupling', 'brake hoses'] }

  - id: who-couples
    articles: [1243]
    title: { cs: 'Kdo svěšuje', en: 'Who couples' }
    text:
      cs: |-
        Není-li jiná způsobilá osoba, přivěšuje a odvěšuje hnací vozidla, a u osobní dopravy i vozy, strojvedoucí. Výpravčího ani vlakovou četu k tomu ZDD určit nesmí. Dvě hnací vozidla svěsí ten strojvedoucí, který najel.
      en: |-
        With no other qualified person, the driver attaches and detaches traction units, and in passenger trains coaches too. The local rules may not give this to the dispatcher or the train crew. Two engines are coupled by the driver who ran up.
    keywords: { cs: ['přivěšení lokomotivy', 'odvěšení'], en: ['attaching the engine', 'detaching'] }

  - id: responsibility-for-couplings
    articles: [1247, 1248]
    title: { cs: 'Odpovědnost za svěšení', en: 'Responsibility for couplings' }
    text:
      cs: |-
        Za svěšení odpovídá, kdo je provedl; za technický stav táhel a nárazníků při prohlídce vozmistr.
      en: |-
        Whoever coupled answers for it; the examiner answers for the state of drawgear and buffers at the inspection.

  - id: unusual-couplings
    articles: [1244, 1245, 1246]
    title: { cs: 'Sněhový pluh a samočinná spřáhla', en: 'Snow ploughs and automatic couplers' }
    text:
      cs: |-
        Má-li se u lokomotivy s pluhem opakovaně svěšovat, ponechá se na straně pluhu pokud možno nízkostěnný vůz. Pro samočinná spřáhla, střední nárazníky a tuhé spojky platí zvláštní předpisy. Při posunu se třmen šroubovky zaklesne za čelist samočinného spřáhla.
      en: |-
        If an engine with a plough is to be coupled repeatedly, a low-sided wagon is kept on the plough's side where possible. Automatic couplers, centre buffers and rigid bars have their own rules. In shunting, the screw coupling's shackle is hooked over the jaw of an automatic coupler.
