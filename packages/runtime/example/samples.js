// The texts of the example, all model-written.

/**
 * @typedef {object} Sample
 * @property {string} name The language, in itself.
 * @property {string} text To analyse.
 * @property {string} word The word of the text whose details are shown first.
 * @property {string} query
 * @property {string[]} documents To search.
 */

/** @type {Record<string, Sample>} */
export const SAMPLES = {
  cs: {
    name: 'Čeština',
    text: 'Nejstarší učitelka šla s dětmi do lesa a četla jim o psech.',
    word: 'učitelka',
    query: 'člověk',
    documents: [
      'Na náměstí přišli lidé z celého města.',
      'O tom člověku se v novinách nepsalo.',
      'Mluvili jsme s lidmi, kteří staví nový most.',
      'Každý člověk potřebuje dobrou knihu.',
      'Děti šly ráno do školy přes park.',
      'Ve škole máme novou učitelku.',
      'Pes čekal před domem celý večer.',
      'Se psy chodíme k řece každý den.',
      'V knihovně jsou knihy o starých mostech.',
      'Vlak do Prahy měl hodinu zpoždění.',
    ],
  },
  de: {
    name: 'Deutsch',
    text: 'Die Kinder fangen heute im Krankenhaus mit ihren Hausaufgaben an.',
    word: 'Kinder',
    query: 'Haus',
    documents: [
      'In unserer Straße stehen alte Häuser.',
      'Das Dach des Hauses ist undicht.',
      'Vor dem Krankenhaus hält ein Bus.',
      'Das Haus am See gehört meiner Tante.',
      'Die Kinder gingen früh zur Schule.',
      'Der Unterricht fängt um acht Uhr an.',
      'Sie hat dem Kind zwei Bücher geschenkt.',
      'Er las das Buch in einer Nacht.',
      'Die Züge fuhren trotz des Sturms.',
      'Im Garten wachsen drei Apfelbäume.',
    ],
  },
  en: {
    name: 'English',
    text: "She didn't see the leaves fall, but she saw the geese as they left.",
    word: 'leaves',
    query: 'go',
    documents: [
      'The children went to the river after school.',
      'All the geese have gone south.',
      'This train goes to the coast twice a day.',
      'We should go before it gets dark.',
      'A child found two mice in the kitchen.',
      'The mouse ran under the shelves.',
      'She bought three knives at the market.',
      'Nobody buys a knife without trying it.',
      'He wrote the best chapter last.',
      'Good books are written slowly.',
    ],
  },
  fr: {
    name: 'Français',
    text: "L'institutrice est allée au marché, où elle a acheté de beaux journaux.",
    word: 'journaux',
    query: 'aller',
    documents: [
      'Nous irons à la mer cet été.',
      "Les enfants vont à l'école à pied.",
      'Elle est allée au marché ce matin.',
      'Il faut aller plus loin pour voir le pont.',
      'Les chevaux dorment dans le pré.',
      'Son cheval a les yeux noirs.',
      "J'ai lu la nouvelle dans le journal.",
      'Les journaux parlent de ses œuvres.',
      'Ma sœur écrit un livre sur les oiseaux.',
      'Un oiseau chantait sous la fenêtre.',
    ],
  },
  ru: {
    name: 'Русский',
    text: 'Старая учительница шла с детьми в лес и читала им о собаках.',
    word: 'детьми',
    query: 'человек',
    documents: [
      'На площадь пришли люди со всего города.',
      'Об этом человеке не писали в газетах.',
      'Мы говорили с людьми, которые строят мост.',
      'Каждый человек любит хорошую книгу.',
      'Дети утром шли в школу через парк.',
      'В школе появилась новая учительница.',
      'Собака весь вечер ждала у дома.',
      'С собаками мы ходим к реке.',
      'В библиотеке много книг о старых мостах.',
      'Поезд в Москву опоздал на час.',
    ],
  },
};
