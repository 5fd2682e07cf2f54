; The names that German texts use most, with their genders. vocabulary/names.js adds the packages' towns and personal names.

@ Lexicon

; Continents and countries
name[Neut]
  "Afghanistan" "Afrika" "Ägypten" "Albanien" "Algerien" "Amerika" "Angola" "Argentinien" "Armenien" "Asien"
  "Äthiopien" "Australien" "Belgien" "Bolivien" "Bosnien" "Brasilien" "Bulgarien" "Chile" "China" "Dänemark"
  "Deutschland" "England" "Estland" "Europa" "Finnland" "Frankreich" "Georgien" "Ghana" "Griechenland"
  "Großbritannien" "Holland" "Indien" "Indonesien" "Irland" "Island" "Israel" "Italien" "Japan" "Jordanien"
  "Jugoslawien" "Kanada" "Kasachstan" "Kenia" "Kolumbien" "Korea" "Kroatien" "Kuba" "Lateinamerika" "Lettland"
  "Libyen" "Liechtenstein" "Litauen" "Luxemburg" "Malta" "Marokko" "Mexiko" "Mitteleuropa" "Neuseeland" "Nigeria"
  "Nordamerika" "Nordkorea" "Norwegen" "Österreich" "Osteuropa" "Pakistan" "Palästina" "Peru" "Polen" "Portugal"
  "Rumänien" "Russland" "Rußland" "Saudi-Arabien" "Schottland" "Schweden" "Serbien" "Slowenien" "Somalia" "Spanien"
  "Südafrika" "Südamerika" "Südkorea" "Syrien" "Taiwan" "Thailand" "Tschechien" "Tunesien" "Ungarn" "Venezuela"
  "Vietnam" "Wales" "Weißrussland" "Westeuropa" "Zypern"
name[Masc]
  "Atlantik" "Balkan" "Irak" "Iran" "Jemen" "Libanon" "Main" "Neckar" "Pazifik" "Rhein" "Sudan"
feminine_name
  "Donau" "Elbe" "Isar" "Mosel" "Pfalz" "Ruhr" "Schweiz" "Slowakei" "Sowjetunion" "Spree" "Steiermark"
  "Tschechoslowakei" "Türkei" "Ukraine" "Weser"
plural_name "Alpen"

; Regions and cities
name[Neut]
  "Aachen" "Amsterdam" "Athen" "Augsburg" "Baden-Württemberg" "Basel" "Bayern" "Berlin" "Bern" "Bielefeld" "Bochum"
  "Böhmen" "Bonn" "Brandenburg" "Braunschweig" "Bremen" "Brüssel" "Budapest" "Chemnitz" "Chicago" "Darmstadt"
  "Dortmund" "Dresden" "Duisburg" "Düsseldorf" "Erfurt" "Frankfurt" "Freiburg" "Genf" "Göttingen" "Graz" "Hamburg"
  "Hannover" "Heidelberg" "Hessen" "Innsbruck" "Istanbul" "Jena" "Jerusalem" "Kairo" "Kalifornien" "Karlsruhe"
  "Kärnten" "Kassel" "Kiel" "Koblenz" "Köln" "Kopenhagen" "Leipzig" "Linz" "Lissabon" "London" "Lübeck" "Madrid"
  "Magdeburg" "Mailand" "Mainz" "Mannheim" "Mecklenburg" "Mecklenburg-Vorpommern" "Moskau" "München" "Niedersachsen"
  "Nordrhein-Westfalen" "Nürnberg" "Oldenburg" "Osnabrück" "Paris" "Peking" "Potsdam" "Prag" "Preußen" "Regensburg"
  "Rheinland-Pfalz" "Rom" "Rostock" "Saarbrücken" "Saarland" "Sachsen" "Sachsen-Anhalt" "Salzburg" "Schlesien"
  "Schleswig-Holstein" "Schwerin" "Stockholm" "Straßburg" "Stuttgart" "Texas" "Thüringen" "Tirol" "Tokio" "Trier"
  "Tübingen" "Ulm" "Venedig" "Warschau" "Washington" "Weimar" "Westfalen" "Wien" "Wiesbaden" "Wuppertal" "Württemberg"
  "Würzburg" "York" "Zürich"

; Given names
name[Masc]
  "Adolf" "Albert" "Alexander" "Alfred" "Andreas" "Anton" "Bernd" "Bernhard" "Carl" "Charles" "Christian" "Christoph"
  "Daniel" "David" "Dieter" "Erich" "Felix" "Ferdinand" "Florian" "Frank" "Franz" "Friedrich" "Fritz" "Georg" "George"
  "Gerhard" "Günter" "Günther" "Hans" "Heinrich" "Heinz" "Helmut" "Herbert" "Hermann" "Horst" "Jakob" "James" "Jan"
  "Joachim" "Johann" "Johannes" "John" "Jörg" "Josef" "Joseph" "Jürgen" "Karl" "Klaus" "Konrad" "Kurt" "Ludwig"
  "Lukas" "Manfred" "Markus" "Martin" "Matthias" "Max" "Michael" "Otto" "Paul" "Peter" "Philipp" "Rainer" "Richard"
  "Robert" "Rudolf" "Sebastian" "Stefan" "Theodor" "Thomas" "Ulrich" "Uwe" "Walter" "Werner" "Wilhelm" "William"
  "Wolfgang"
name[Fem]
  "Andrea" "Angela" "Anna" "Barbara" "Brigitte" "Charlotte" "Christine" "Claudia" "Elisabeth" "Emma" "Eva" "Hannah"
  "Helga" "Ingrid" "Julia" "Karin" "Katharina" "Laura" "Lena" "Lisa" "Maria" "Marie" "Monika" "Petra" "Renate"
  "Sabine" "Sarah" "Sophie" "Stefanie" "Susanne" "Ursula"
name[Fem]
  "Anja" "Anke" "Annette" "Astrid" "Beate" "Bettina" "Birgit" "Christa" "Christiane" "Cornelia" "Dagmar" "Doris" "Elke"
  "Erika" "Gabriele" "Gerda" "Gertrud" "Gisela" "Gudrun" "Hedwig" "Heidi" "Heike" "Hilde" "Hildegard" "Ilse" "Inge"
  "Ingeborg" "Jutta" "Katja" "Kerstin" "Manuela" "Margarete" "Margit" "Marianne" "Martina" "Nicole" "Regina" "Sigrid"
  "Silke" "Simone" "Sonja" "Tanja" "Ulrike" "Ute" "Waltraud"
name[Masc]
  "Adalbert" "Alfons" "Alois" "Axel" "Carsten" "Detlef" "Dietmar" "Dirk" "Eberhard" "Egon" "Eugen" "Gerd" "Gottfried"
  "Gottlieb" "Harald" "Hartmut" "Heiner" "Holger" "Ingo" "Jens" "Jochen" "Lothar" "Norbert" "Ralf" "Reinhard" "Rolf"
  "Rüdiger" "Siegfried" "Thorsten" "Udo" "Volker" "Wilfried" "Wladimir"

; More countries, regions and towns abroad, by their German names
name[Neut]
  "Anatolien" "Andalusien" "Andorra" "Arabien" "Aserbaidschan" "Bagdad" "Bahrain" "Bangladesch" "Belarus" "Belgrad"
  "Bozen" "Breslau" "Brünn" "Bukarest" "Burgenland" "Burgund" "Damaskus" "Danzig" "Ecuador" "Elsass" "Eritrea"
  "Flandern" "Florenz" "Galizien" "Genua" "Grönland" "Guatemala" "Haiti" "Havanna" "Herzegowina" "Honduras" "Hongkong"
  "Jamaika" "Kambodscha" "Kamerun" "Kastilien" "Katalonien" "Katar" "Kiew" "Kirgisistan" "Kleinasien" "Königsberg"
  "Konstantinopel" "Korsika" "Kosovo" "Krakau" "Kreta" "Kurdistan" "Kuwait" "Laos" "Liberia" "Lothringen" "Lüttich"
  "Madagaskar" "Malaysia" "Mali" "Mallorca" "Mazedonien" "Mähren" "Mesopotamien" "Moldawien" "Monaco" "Montenegro"
  "Mosambik" "Namibia" "Neapel" "Nepal" "Neuguinea" "Nicaragua" "Niederbayern" "Niederösterreich" "Nizza" "Nordafrika"
  "Nordirland" "Norddeutschland" "Oberbayern" "Oberösterreich" "Oberschlesien" "Ostasien" "Ostdeutschland"
  "Ostfriesland" "Ostpreußen" "Panama" "Paraguay" "Persien" "Pommern" "Rheinland" "Ruanda" "Sambia" "Sarajevo"
  "Sardinien" "Schwaben" "Sibirien" "Simbabwe" "Singapur" "Sizilien" "Skandinavien" "Stettin" "Süddeutschland"
  "Südfrankreich" "Südostasien" "Südtirol" "Tadschikistan" "Tansania" "Teheran" "Tibet" "Tiflis" "Triest"
  "Tschetschenien" "Turkmenistan" "Uganda" "Uruguay" "Usbekistan" "Vorarlberg" "Vorpommern" "Westafrika"
  "Westdeutschland" "Zaire" "Zentralasien" "Allgäu"
name[Masc]
  "Amazonas" "Bodensee" "Breisgau" "Harz" (-1) "Himalaya" "Inn" "Kaukasus" "Kongo" "Nil" "Niederrhein" "Schwarzwald"
  "Senegal" "Taunus" "Tschad" "Ural" "Vatikan"
feminine_name
  "Adria" "Antarktis" "Arktis" "Bretagne" "Eifel" "Ems" "Havel" "Karibik" "Krim" "Lahn" "Lausitz" "Lombardei" "Mongolei"
  "Neiße" "Nordsee" "Normandie" "Oberpfalz" "Ostsee" "Provence" "Rhön" "Saale" "Saar" "Sahara" "Themse" "Toskana"
  "Weichsel" "Wolga"
plural_name
  "Anden" "Azoren" "Bahamas" "Balearen" "Kanaren" "Karpaten" "Malediven" "Niederlande" "Philippinen" "Pyrenäen"
  "USA" (7) "Vogesen"

; Parties, bodies and firms
feminine_name
  "AfD" (6) "AOK" (6) "ARD" (6) "BASF" (6) "BRD" (6) "CDU" (6) "CIA" (6) "CSU" (6) "DDR" (6) "EG" (6) "EU" (6) "EZB" (6)
  "FAZ" (6) "FDP" (6) "FIFA" (6) "FPÖ" (6) "IRA" (6) "KPD" (6) "NASA" (6) "NATO" (6) "Nato" (6) "NPD" (6) "NSDAP" (6)
  "OECD" (6) "OSZE" (6) "ÖVP" (6) "PDS" (6) "PKK" (6) "PLO" (6) "RAF" (6) "SED" (6) "SPD" (6) "SPÖ" (6) "UdSSR" (6)
  "UEFA" (6) "UN" (6) "UNESCO" (6) "UNO" (6) "Uno" (6) "WHO" (6) "Bundeswehr" (2) "Hamas" "Lufthansa" "Telekom"
name
  "ADAC" (6) "BKA" (6) "BMW" (6) "BND" (6) "DFB" (6) "DGB" (6) "FBI" (6) "IBM" (6) "IWF" (6) "NRW" (6) "RTL" (6)
  "RWE" (6) "SAP" (6) "US" (6) "VW" (6) "WDR" (6) "ZDF" (6) "Adidas" "Aldi" "Amazon" "Audi" "Bayer" "Bosch"
  "Commerzbank" "Daimler" "Ebay" "Facebook" "Google" "Greenpeace" "Ikea" "Lidl" "Mercedes" "Microsoft" "Nokia"
  "Opel" "Porsche" "Reuters" "Samsung" "Siemens" "Sony" "Thyssen" "Toyota" "Twitter" "Volkswagen" "Wikipedia" "YouTube"

; Universal Dependencies takes months and days for names. They are nouns too.
name[Masc]
  "Januar" (8) "Februar" (8) "März" (8) "April" (8) "Mai" (8) "Juni" (8) "Juli" (8) "August" (8) "September" (8)
  "Oktober" (8) "November" (8) "Dezember" (8) "Montag" (8) "Dienstag" (8) "Mittwoch" (8) "Donnerstag" (8) "Freitag" (8)
  "Samstag" (8) "Sonnabend" (8) "Sonntag" (8)
