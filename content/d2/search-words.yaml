kind: search-words
version: 1

# What the assistant's search ignores, and which names it takes for the same thing. Any inflection of a name matches.
cs:
  ignored: >-
    a aby ale ani ano asi až bude budou budu by bych byl byla byli bylo byly být co což či čeho čem čemu čím d2 do
    dělat dělá ho i já jak jaká jaké jakého jakém jakou jaký jakých jakým jakými jako je jeho jej její jejich jen
    jenom jestli jestliže ještě ji jim jsem jsme jsou k kam kde kdo kdy když ke koho kolik komu která které kterého
    kterém kterou který kterých kterým ku li má mají mám máme mě mi mít mně moct mohou mohu mu můj může můžeme můžu
    musí musím musíme na nad nebo něco nějak nějaký o od on ona pak po podle pokud pořád pro proč prosím při s se si
    smí smím smíme své svou svůj ta tak také taky tam te ten tento to tom tomu toho tu ty u udělat už v vám ve
    vlastně všechno z za zda ze znamená říká předpis vůbec třeba potřeba potřebuju teď
  synonyms:
    - PMD, posun mezi dopravnami
    - PN, přivolávací návěst, přivolávačka
    - PZZ, přejezdové zabezpečovací zařízení, PZS
    - závory, šraňky, PZZ
    - ZDD, základní dopravní dokumentace, staniční řád
    - SZZ, staniční zabezpečovací zařízení
    - TZZ, traťové zabezpečovací zařízení
    - zabezpečovací zařízení, zabezpečovačka, zabzař
    - AB, autoblok, automatický blok
    - AH, automatické hradlo
    - GVD, grafikon, jízdní řád
    - DK, dopravní kancelář
    - ŽST, stanice, nádraží
    - MU, mimořádná událost, nehoda
    - TV, trakční vedení, trolej, dráty
    - HV, hnací vozidlo, lokomotiva, mašina, loko
    - strojvedoucí, strojvůdce, fíra, mašinfíra
    - výhybka, výměna, vexl
    - výhybkář, signalista
    - návěstidlo, semafor
    - vůz, vagon, vozidlo
    - výpravka, plácačka
    - vysílačka, rádio, radiostanice, rádiové zařízení
    - nástupiště, perón
    - cestující, lidé, lidi, pasažér
    - zaměstnanec, pracovník
    - porucha, nefunguje, rozbitý, porouchaný, závada, nejde, selhání, výpadek
    - nemožné dorozumění, nedovolám, nedovolat, nelze dorozumět
    - nabídka, nabídnout, nabízet, nabídnu
    - přijetí, přijmout, přijímat, přijmu
    - odmítnutí, odmítnout, odmítat
    - odjezd, odjet, odjíždět, odjede, odjel
    - příjezd, přijet, přijíždět, přijede, přijel, dojel, dojet
    - vjezd, vjet, vjíždět, vjede, vjel
    - průjezd, projet, projíždět, projede, projel, projetí
    - jízda, jet, jede, jezdit, jel
    - ujetí, ujet, ujel, ujedou, ujeté, ujíždět
    - výprava, vypravit, vypravovat, pustit, poslat
    - zápis, zapsat, zapisovat, zapíše, zaznamenat, napsat, psát, píše
    - hlášení, ohlásit, hlásit, nahlásit, oznámit
    - zpravit, zpravení, informovat, vyrozumět
    - znění, zní, říct, říci, řeknu, formulace, slovy
    - souhlas, svolení, povolení, dovolit
    - zrušení, zrušit, rušit, odvolat, stornovat
    - rychlost, rychle, km/h
    - nejvýše, maximální, nejvyšší, maximálně, max, nanejvýš
    - nejméně, minimální, minimálně, alespoň, aspoň
    - vzdálenost, daleko, metrů
    - délka, dlouhý
    - doba, dlouho, minut
    - zpoždění, zpožděný, opožděný, sekera
    - náskok, dřív, dříve, předčasně
    - uváznutí, uvázl, uvíznout, uvízl, zůstal stát
    - roztržení, přetržení, roztrhl, přetrhl
    - svěšení, svěsit, spojit, zapřáhnout, přivěsit
    - rozvěšení, odvěsit, odpojit, rozpojit
    - zkontrolovat, kontrola, ověřit, zjistit, přesvědčit
    - přestavit, přehodit, přestavování
    - rozřez, rozříznutí, rozříznutá, násilné přestavení
    - předání služby, odevzdávka služby, převzetí služby, střídání
    - služba, směna, šichta
    - mlha, snížená viditelnost
    - vítr, vichřice
    - požár, hoří, oheň
    - spád, sklon, kopec, svah
    - kusá kolej, slepá kolej
    - nesprávná kolej, protisměr, proti správnému směru
    - sunutí, sunout, tlačit, couvat
    - zhaslé, nesvítí, tmavé, zhasnuté
    - stůj, červená
    - alkohol, opilý, podnapilý
    - předvídaný odjezd, předvídák
    - rozkaz Op, opatrňák, rozkaz k opatrné jízdě
    - nákladní vlak, náklaďák
    - osobní vlak, osobák
    - manipulační vlak, Mn, manipulák
    - speciální vozidlo, MUV, drezína
    - TTP, tabulky traťových poměrů
    - koncovka, koncová návěst, konec vlaku
    - oprava, opravit, přepsat, škrtnout, chyba, splést, spletl
    - nesmí, zakázáno, zákaz
    - ztráta, ztratit, ztracený
    - úraz, zranění, zraněný

en:
  ignored: >-
    a about am an and any are as at be been being by can could d2 did do does for from get got had happen happens
    has have he his how i if in into is it its many may me mean means much must my need of on or our please rule
    rules s say says shall she should so t that the their them then there they this to was we what when where which
    while who whom whose why will with would you your allowed still just
  synonyms:
    - PMD, shunting between stations, shunting move between stations
    - PN, call-on, calling-on
    - PZZ, level crossing, grade crossing, crossing equipment
    - ZDD, local rules, station rules
    - points, switch, turnout
    - switchman, pointsman, signalman, signaller
    - driver, engineer
    - engine, locomotive, loco, traction unit
    - wagon, car, vehicle, coach, carriage
    - goods, freight
    - banker, banking engine, pusher, helper
    - shunting, switching, marshalling
    - clearance, line clear, out of section
    - register, log, logbook
    - timetable, schedule
    - telephone, phone
    - failure, fault, broken, broke, defect, fail, out of order
    - closure, possession, closed
    - overhead line, catenary, overhead wire, contact line
    - runaway, run away, roll away
    - accident, incident, crash, collision
    - late, delay
    - early, ahead of time
    - speed, fast, km/h
    - maximum, most, highest, limit
    - distance, far, metres
    - gradient, slope, incline, hill
    - record, write, enter, written
    - tell, inform, notify, told, report
    - wording, words, phrase
    - permission, consent, permit
    - cancel, withdraw, revoke
    - depart, leave, dispatch, send
    - arrive, arrival
    - refuse, refusal, reject, decline
    - check, verify, make sure
    - propel, push
    - stalled, stuck, stranded
    - dark, unlit, extinguished
    - fog, poor visibility, reduced visibility
    - handover, hand over, take over, shift change
    - staff, employee, worker
    - skid, chock, brake shoe, scotch
    - tail, end of train
