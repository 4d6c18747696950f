kind: asked
version: 1
cards:
  vehicles-barred-from-trains:
    cs: jaký vagon nesmím dát do vlaku? může jet vůz s propadlou technickou? co když na voze nejde přečíst číslo? můžu zařadit křivě naložený vagon nebo vůz s rozbitým nárazníkem? smí nakolejený vůz hned pokračovat? může pod trolej vůz s vlající plachtou nebo sněhem na střeše? co potřebuje vagon, který stál déle než měsíc?
    en: which wagons must I refuse for a train? can a rerailed wagon carry on straight away? can a wagon with a flapping tarpaulin run under the wires? what does a wagon need after standing over a month?
  vehicle-that-lowers-the-speed:
    cs: kdo povolí dát pomalý vůz do rychlíku? koho se zeptat, když vagon zpomalí osobák? kdo žádá dispečera o zařazení pomalejšího vozu? musím psát rozkaz, když vlak kvůli vozu pojede pomaleji? kdo řekne fírovi, že má jeho mašina sníženou rychlost? podle čeho se pozná, jak rychle vagon může? kde najdu, jaké zatížení trať unese?
    en: who approves putting a slow coach in an express? who asks control about a wagon that slows the train? how is the driver told about a slow vehicle? what decides how fast a wagon can go?
  forming-passenger-trains:
    cs: podle čeho se skládá souprava osobáku? můžu k osobnímu vlaku přivěsit nákladní vagon? kam patří lehké a dvounápravové vozy? kolik tun smí viset za lehkými vozy? musí být zamčené dveře na konci posledního vagonu? jak rychle se smí jet s lidmi v nákladních vozech?
    en: what order do coaches go in? can I add a freight wagon to a passenger train? must the door at the very end of the train be locked? how fast can we go with people in freight wagons?
  forming-goods-trains:
    cs: podle čeho se skládá náklaďák? jak seřadit vagony v manipuláku? kam do vlaku patří hlubinový vůz a kolik jich smí být? může postrk tlačit hned za hlubinovým vozem? od kolika náprav je naložený vůz mimořádná zásilka? musí se vlak z ciziny přeřadit hned na hranici?
    en: what order do wagons go in a local freight? where does a big well wagon go and can it be banked? how many axles make a wagon an exceptional load? must a freight from abroad be reshuffled at the border?
  crippled-wagons:
    cs: co je náběžník? kam do vlaku dát rozbitý vagon? kolik náběžníků můžu vzít a kolik smějí vážit? co když poslední náběžník nebrzdí? smí se v náběžníku někdo vézt? může náběžník na osobák nebo do vlaku s výbušninami? kdo povolí celý vlak z poškozených vozů?
    en: where do I put a damaged wagon in the train? how many cripples can one train take? what if the last cripple has no air brake? which trains cannot take a damaged wagon?
  end-loading:
    cs: co je koncové nakládání? může auto stát napůl na dvou vagonech? kolik vozů smí mít skupina s koncovým nakládáním? můžu rozpojit vagony, přes které stojí auto, nebo v něm jet? jak počítat váhu auta naloženého přes dva vozy? jak rychle smí vlak s koncovým nakládáním a může mít postrk?
    en: can a truck be loaded straddling two wagons? how many wagons can be in an end-loaded group? how is the weight of a straddling vehicle split? how fast can an end-loaded train go and can it be pushed?
  test-runs:
    cs: jaké jsou druhy zkušebních jízd? u koho se objednává zkušební jízda? jak pustit zkoušené vozidlo, které špatně šuntuje? kdo stanoví, kde a jak se smí zkoušet rychleji, než trať dovoluje?
    en: what kinds of test run are there? who do I apply to for a trial trip? what if the test vehicle does not show on track circuits? who sets the terms for an overspeed test?
  under-braked-test-run:
    cs: může jet zkušební vlak, který nemá dost brzd? kdo povolí zkušební jízdu s chybějícími brzdicími procenty? co potřebuju, když zkoušená souprava málo brzdí? stačí na nedobrzděnou zkušební jízdu souhlas výpravčího?
    en: can a test train run without enough brakes? who approves a test run short of brake percentage? what is needed if the trial train brakes too weakly?
  order-for-a-test-run:
    cs: jaký rozkaz dostane fíra na zkušební jízdu? která stanice zpravuje zkušební vlak? co napsat do véčka pro zkušební jízdu? co když nevím, jestli zkušební vlak už rozkaz dostal?
    en: which written order does a test train get and what is in it? which station briefs the test driver? what if nobody told me the test train has its order?
  test-run-above-line-speed:
    cs: co musím zařídit, než pustím rychlostní zkoušku? může při rychlé zkušební jízdě jet něco po vedlejší koleji? musí být před rychlostní zkouškou zavřené závory a postavený vjezd u souseda? můžu za rychlým zkušebním vlakem pustit další do oddílu? má zkouška nad traťovou rychlost svůj jízdní řád a vedoucího?
    en: what do I check before sending a high-speed test train? can other trains run alongside an overspeed test? must barriers be down before a speed trial leaves?
