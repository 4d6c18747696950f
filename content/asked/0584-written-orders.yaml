kind: asked
version: 1
cards:
  kinds-of-written-order:
    cs: jaké máme rozkazy a k čemu který je? který rozkaz je žlutý a který zelený? jakou barvu má véčko? došly mi formuláře, můžu napsat rozkaz na obyčejný papír? jaký rozkaz použít, když se nehodí žádný jiný? můžu text véčka připsat do jiného rozkazu?
    en: which order form is used for what? which order is the yellow one and which the green? I ran out of forms, can I write an order on plain paper?
  dictating-order-pv:
    cs: jak nadiktuju fírovi rozkaz přes vysílačku? můžu si psát diktovaný rozkaz za jízdy? musím Pv vypisovat, když se hovor nahrává? nemám blok Pv, kam rozkaz zapíšu? musí být tiskopisy Pv na každé mašině? co si s fírou řekneme na konci diktování?
    en: how do I give a driver an order over the radio? can I take down a dictated order while moving? must I write out Pv if the call is taped? does every loco need Pv forms on board?
  copies-of-an-order:
    cs: kolikrát se rozkaz propisuje? komu zůstane originál rozkazu a kdo dostane kopii? dostane rozkaz i fíra na druhé mašině? komu všemu dát rozkaz na stažení pantografů? má průvodčí svou kopii rozkazu? píše se Pv přes kopírák?
    en: how many carbons of an order do I make? who keeps the top sheet and who gets the duplicate? does every driver on the train get the pantograph order?
  orders-for-the-conductor:
    cs: kdy musím dát rozkaz i vlakvedoucímu? o čem se zpravuje vlaková četa? musí průvodčí vědět, že jedeme odklonem nebo pod jiným číslem? komu dát rozkaz, když rychlík mimořádně zastaví pro lidi? kdo dostane pokyny ohledně cestujících, když vlak jede bez průvodčího?
    en: when does the guard get an order as well? must the conductor be told of a diversion or a new train number? who gets passenger instructions on a driver-only train?
  passing-orders-on:
    cs: střídám na mašině, co mám udělat s rozkazy? kde potvrdím, že jsem od kolegy převzal rozkazy? jak přebírá rozkazy nový vlakvedoucí? kdo řekne průvodčím, co je v rozkaze? musí rozkaz podepsat i pilot nebo druhý fíra? co s rozkazy, když se odvěsí přípřež?
    en: I am being relieved, what do I do with my orders? where do I sign for orders taken over from another driver? must the second driver sign the order too?
  writing-and-correcting-orders:
    cs: přepsal jsem se v rozkaze, můžu škrtat? napsal jsem do rozkazu špatné číslo vlaku, jde to opravit? můžu pokažený rozkaz vytrhnout a vyhodit? jak zruším rozkaz, který už fíra podepsal? musím převzít rozkaz, který nejde přečíst? v jakém pořadí psát údaje do rozkazu a smím zkracovat? jak označit dva současně používané bloky rozkazů?
    en: I made a typo in an order, can I cross it out? can I tear out a botched order? how do I withdraw an order the driver already signed? may I refuse an order I cannot read?
  who-writes-and-delivers:
    cs: kdo smí vypsat rozkaz? může za mě rozkaz napsat signalista nebo výhybkář? co znamená zr u podpisu na rozkaze? smí hradlář sám vystavit opatrňák? musím rozkaz odnést na mašinu osobně? kdo píše rozkazy pro PMD na výluce?
    en: who is allowed to fill in an order? can a signalman write the order for me? what does zr next to the signature mean? must I take the order to the cab myself?
  what-needs-a-written-order:
    cs: kdy musím dát fírovi písemný rozkaz? píše se rozkaz na pomalou jízdu? musím zpravovat o rozbitém nebo neplatném návěstidle? dělníci na trati chtějí, aby vlaky houkaly, dává se na to rozkaz? vlak mi ujel bez rozkazu a nedovolám se mu, co teď? jak dlouho se o změně na trati zpravuje?
    en: what must the driver be told in writing? does a temporary slow zone or broken signal need an order? the train left without its order and I cannot reach it, what now?
  where-order-v-is-issued:
    cs: ve které stanici dostanu véčko? kde nejpozději musí vlak dostat rozkaz V? můžu poprosit jinou stanici, ať vlak zpraví za mě? soused nepotvrdil předání rozkazu, je vlak zpravený? jak se do rozkazu lepí nálepky? stačí jeden rozkaz na víc vlaků za celou šichtu?
    en: at which station do I get my V order? can I ask another station to hand over the order for me? can one order do for all my trains in a shift? how are labels stuck on an order?
  when-order-op-is-issued:
    cs: nefunguje přejezd, jaký rozkaz mám napsat? jaký je rozdíl mezi Op A a Op B? závorář neví o vlaku, co dám fírovi? která stanice dává opatrňák? píše se Op, i když je přejezd rozbitý déle než tři dny? jak v rozkaze Op označím přejezd? kdy můžu nechat vlak projet, když mu Op dává jiná stanice?
    en: the level crossing is broken, which order do I write? what is the difference between Op A and Op B? which station hands out the caution order? is Op still needed when the crossing has been out for over three days?
  when-order-z-is-issued:
    cs: na co je zetko? kterou část rozkazu Z mám vyplnit? nejde odjezd na trať s autoblokem, jaký rozkaz napíšu? můžu místo zetka použít véčko? která stanice dává rozkaz Z? co psát místo rozkazu Z, když je v úseku odbočka?
    en: what is the Z order for? which part of Z do I fill in? can I use a V form instead of Z? what replaces order Z when there is a junction in the section?
  orders-for-a-planned-switch-off:
    cs: jak rychle se smí jet při vypnutém autobloku? co napsat do rozkazu při plánované výluce autobloku nebo automatického hradla? může ROV nařídit véčko místo zetka? kde vlak dostane rozkaz o plánovaném vypnutí bloku? vypnutí bloku se posunulo, co s už zpravenými vlaky?
    en: how fast can I go with the block switched off? what goes in the order for a scheduled block outage? the outage times changed, what about trains already given orders?
  lost-and-expired-orders:
    cs: ztratil jsem rozkaz, co mám dělat? rozkaz mi uletěl nebo se rozmočil, jak jedu dál a přes přejezdy? kde dostanu náhradní rozkaz? co udělá vlakvedoucí, když nemůže najít rozkaz? dokdy rozkaz platí? musím mít rozkazy celou cestu při sobě?
    en: I cannot find my order, how do I drive on? where do I get a replacement order? when does an order stop applying?
