kind: asked
version: 1
cards:
  safety-comes-from-the-rules:
    cs: k čemu je dopravní služba? můžu si ve službě dělat svoje věci? vadí, když předpis poruším jen trochu? co dělat v situaci, na kterou D2 nepamatuje? kdo ručí za bezpečnost provozu?
    en: what do I do when the rulebook says nothing? can I do private things on shift? does bending a rule a little matter? who is responsible for safety?
  qualification-for-duty:
    cs: co potřebuju, abych mohl sloužit sám? podle čeho se dělají odborné zkoušky? musím se učit i po zkoušce? můžu nechat kamaráda, ať to ve službě udělá za mě? smím obsluhovat zařízení, když nemám směnu? co mám jako zaměstnanec udělat, když vidím nebezpečí? které předpisy musím mít v práci po ruce?
    en: what do I need before I can work a shift on my own? can I let someone else do my job for a moment? where are the required exams laid down? which rulebooks must I have at hand?
  trainees-on-duty:
    cs: jsem nováček bez zkoušky, můžu sloužit sám? jakým jménem se hlásím, když se teprve zaučuju? jaký je rozdíl mezi výcvikem a zácvikem? kdo to odnese, když zácvikář udělá chybu? hlásím se u praktické zkoušky svým jménem?
    en: can a learner be left alone on shift? whose name do I give on the phone as a trainee? who is to blame when a trainee makes a mistake?
  local-and-route-knowledge:
    cs: jdu sloužit do nové stanice, s čím se musím seznámit? musí výpravčí znát i trať k sousedům? jak dlouho platí poznání? přes rok jsem tu nesloužil, musím znovu na seznámení? nemám poznání trati, můžu jet? kdo mi může dělat pilota?
    en: what must I learn before my first shift at a new station? when does local knowledge expire? what if I have never driven this route?
  uniform-and-badges:
    cs: můžu sloužit v civilu bez uniformy? co znamená žlutá páska na rukávu? musím mít při výpravě vlaku čepici? jak poznám vlakvedoucího a vedoucího posunu? dá se místo varovného štítku použít něco jiného?
    en: can I work in my own clothes? what colour armband does a trainee wear? how do I recognise the dispatcher, guard or head shunter? can something else stand in for a warning label?
  giving-instructions:
    cs: šéf po mně chce něco proti předpisu, musím poslechnout? můžu odmítnout nebezpečný příkaz? kdo nese vinu za špatný pokyn? jaký je rozdíl mezi osobně a přímo? musím zopakovat, co mi řekli do vysílačky? smím odběhnout od rozdělaného úkonu? kdo ve stanici velí provozu, přednosta, nebo výpravčí?
    en: can I refuse when my boss tells me to break a rule? do I have to repeat what I hear on the radio? is directly the same as in person? who is in charge of traffic at a station?
  keeping-records:
    cs: jakou propiskou můžu psát do deníku? kdo píše do dokumentace červeně? jakou řečí se ve službě mluví? musím hovory zapisovat, když se nahrávají? smím v rozkaze použít naše staniční zkratky? jak dlouho se archivují deníky a záznamy hovorů?
    en: what pen can I use in the register? must I log calls that are taped? can I use our own short forms in an order? how long are logbooks and voice tapes stored?
  handing-over-duty:
    cs: nepřišel mi střídač, můžu jít domů? nestíhám do práce nebo jsem nemocný, co mám udělat? můžou mě nechat ve službě přesčas? stačí předat směnu jen ústně? kdo podepisuje předávku služby? co si mám zkontrolovat, když přebírám šichtu? komu a kdy smím službu předat?
    en: my relief has not turned up, can I go home? what if I am sick and cannot make my shift? is a verbal handover enough and who signs it? what do I check when taking over?
  leaving-the-workplace:
    cs: můžu si ve službě odskočit z pracoviště? musím zamykat dopravní kancelář, když jdu ven? smím odejít z pracoviště bez dovolení, když jde o nouzi? koho se zeptá fíra, když chce ve stanici z mašiny? kdo pustí průvodčího od vlaku?
    en: can I pop out during my shift? must I lock the office when I step away? who does a driver or conductor ask before leaving the train?
  public-access:
    cs: můžu si vzít návštěvu do dopravní kanceláře? smí fotograf nebo cizí člověk do kolejiště? kam na nádraží může veřejnost bez povolení? jak daleko od koleje se smějí lidi pohybovat? jak varovat cestující, kteří jdou k vlaku přes koleje?
    en: can a friend visit me in the signal box? where may the public walk at a station? how close to the track can people go? how are passengers warned when they walk across the rails?
