kind: asked
version: 1
cards:
  loose-and-gravity-shunting:
    cs: jaký je rozdíl mezi odrážením a spouštěním? co znamená odraz s doprovodem? musí být odrážené vagony spojené k sobě? smím odrazit vozy směrem k přejezdu nebo k lidem na peroně? můžu pustit vagon na prázdnou kolej bez brzdaře? jak velké mezery nechat mezi odvěsy? kdy můžu do kopce odrazit další vůz?
    en: what is the difference between kicking wagons and letting them roll? can I kick cars towards a crossing or an empty track? how much space do I leave between cuts? when can I kick the next wagon uphill?
  degrees-of-caution:
    cs: co znamenají vykřičníky na vagonu? kdy stačí chytat odražený vůz na dvě zarážky? můžu odrazit prázdný osobní vůz nebo mašinu? smí se spouštět vagon, ve kterém jsou lidi? které vozy se nesmějí vůbec odrážet? můžu odrážet na kolej, kde stojí vůz se třemi vykřičníky?
    en: what do exclamation marks on a wagon mean? can I kick a coach or a loco? which wagons must never be humped? can I kick wagons against one that needs special care?
  humps-and-riding-the-brake:
    cs: kde najdu pravidla pro posun na svážném pahrbku? musím ruční brzdu zkusit, než s vozem pojedu? na kterých vagonech se nesmím vézt jako brzdař? můžu brzdit z rozbité plošiny? smím jet na brzdě vedle cisterny s jedem nebo kyselinou?
    en: where are the rules for working the hump? do I test the handbrake before riding a cut? which wagons must a brakeman not ride on?
  fly-shunting:
    cs: jak se posunuje trhnutím? čím smím rozvěsit vozy za jízdy? kolik lidí je potřeba na trhnutí? můžu trhat přes elektrické výhybky nebo samovraty? smí se posunovat trhnutím v noci nebo v mlze? s kterými vozy se trhnutí dělat nesmí? kdy při trhnutí přehodím výhybku za mašinou?
    en: how is a flying switch done? how many people does fly shunting take? can I fly shunt in fog or over motor points? when do I throw the switch behind the engine?
  shunting-dangerous-goods:
    cs: jak při posunu poznám vagon s nebezpečným nákladem? kam odstavit cisternu s plynem? na kterou kolej dát vůz s výbušninami? musím dávat při posunu větší pozor na vozy RID a mimořádné zásilky?
    en: how do I spot a hazmat wagon when shunting? where do I park a gas tanker or explosives? do hazardous loads need extra care in the yard?
  shunting-by-hand:
    cs: můžu vagon odtáhnout traktorem nebo autem? jak dlouhé musí být lano na tahání vozů? smí řidič traktoru sám řídit posun? odkud se tlačí vagon rukama? může nám s tlačením vozu pomoct někdo cizí? podle čeho se posunuje vrátkem? kdo zastupuje strojvedoucího při posunu bez mašiny?
    en: can I pull a wagon with a tractor and how long a rope do I need? where do I stand to push a wagon manually? can outsiders help push a wagon? who acts as the driver when there is no loco?
