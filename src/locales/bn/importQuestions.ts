import type { Translation } from '../../i18n/message'
import type english from '../en/importQuestions'

export default {
  'importQuestion.columnNumber': '#{column}',
  'importQuestion.shortYear': '{date} তারিখে বছর দুই অঙ্কের, তাই ক্রম স্পষ্ট নয়। বছর শেষে থাকলে, এই ফাইলে কোনটি আগে?',
  'importQuestion.dateOrder': '{date} তারিখে কোনটি দিন আর কোনটি মাস, তা স্পষ্ট নয়। এই ফাইলে কোনটি আগে?',
  'importQuestion.hiddenRows': 'স্প্রেডশিটে এই সারিগুলো লুকানো, বা ফিল্টারে বাদ দেওয়া আছে: {rows}। এগুলো কি ইমপোর্ট করবেন?',
  'importQuestion.struckRows': 'স্প্রেডশিটে এই সারিগুলোর ঘর দাগ দিয়ে কাটা আছে: {rows}। সারিগুলো কি ইমপোর্ট করবেন?',
  'importQuestion.hiddenColumns': 'স্প্রেডশিটে এই কলামগুলো লুকানো আছে: {columns}। এগুলো কি ইমপোর্ট করবেন?',
  'importQuestion.companySeparator':
    '{row} নম্বর সারিতে “{text}” লেখার স্পেস দুটি কোম্পানিকে আলাদা করতে পারে, আবার একটি নামের অংশও হতে পারে। কোম্পানিগুলো কী দিয়ে আলাদা করা?',
  'importQuestion.amountsIn':
    'অন্য অনেক সফটওয়্যারের মতো এই কলামগুলোর হিসাব পয়সায় হতে পারে: {columns}। অঙ্কগুলো টাকায়, নাকি পয়সায়?',
  'importQuestion.zeroLimits':
    'এই সারিগুলোতে কোনো সীমা বা বাজেট ০ দেওয়া আছে: {rows}। কিছু সফটওয়্যারে ০ মানে সীমাহীন। এখানেও কি তাই?',
  'importQuestion.priorUsage':
    '“{column}” কলাম অনুযায়ী কিছু কোড আগে ব্যবহার হয়েছে, কিন্তু ইমপোর্ট করা কোড অব্যবহৃত হিসেবে শুরু হয়। আগের ব্যবহার কি সীমা থেকে বাদ যাবে?',
  'importQuestion.restriction':
    '“{column}” কলামে কোডের কোনো শর্ত আছে বলে মনে হচ্ছে, কিন্তু এটি কোনো ফিল্ডে যাচ্ছে না। এটি বাদ দিলে কোডগুলোতে ওই শর্ত থাকবে না।',
  'importQuestion.figures':
    '“{column}” কলামে অঙ্ক বা তারিখ আছে, কিন্তু এটি কোনো ফিল্ডে যাচ্ছে না। এটি কোনো সীমা, ন্যূনতম অর্ডার বা মেয়াদ হলে কোডগুলোতে তা থাকবে না।',
  'importAnswer.hiddenRows': 'লুকানো সারি',
  'importAnswer.skipRows': 'লুকানো সারি বাদ দিন',
  'importAnswer.importRows': 'লুকানো সারিও ইমপোর্ট করুন',
  'importAnswer.struckRows': 'দাগ দিয়ে কাটা সারি',
  'importAnswer.skipStruck': 'কাটা সারি বাদ দিন',
  'importAnswer.importStruck': 'যেমন লেখা আছে তেমনই ইমপোর্ট করুন',
  'importAnswer.hiddenColumns': 'লুকানো কলাম',
  'importAnswer.skipColumns': 'লুকানো কলাম বাদ দিন',
  'importAnswer.importColumns': 'লুকানো কলামও ইমপোর্ট করুন',
  'importAnswer.companySeparator': 'কোম্পানিগুলো কী দিয়ে আলাদা করা',
  'importAnswer.commas': 'শুধু কমা ও নতুন লাইন',
  'importAnswer.commasExample': '“A B, C” মানে দুটি কোম্পানি',
  'importAnswer.spaces': 'স্পেস দিয়েও',
  'importAnswer.spacesExample': '“A B, C” মানে তিনটি কোম্পানি',
  'importAnswer.amountsIn': 'অঙ্কের একক',
  'importAnswer.taka': 'টাকা',
  'importAnswer.takaExample': '৫৫০০ মানে ৳৫,৫০০',
  'importAnswer.poisha': 'পয়সা',
  'importAnswer.poishaExample': '৫৫০০ মানে ৳৫৫',
  'importAnswer.zeroLimits': 'সীমা ০ হলে',
  'importAnswer.unlimited': 'সীমাহীন',
  'importAnswer.unlimitedExample': 'ওই সীমাগুলো তুলে দেওয়া হবে',
  'importAnswer.refuse': 'ভুল',
  'importAnswer.refuseExample': 'ওই সারিগুলোতে সঠিক সীমা দিতে হবে',
  'importAnswer.priorUsage': 'আগের ব্যবহার',
  'importAnswer.subtract': 'প্রতিটির সীমা কমান',
  'importAnswer.subtractExample': 'সীমা ১০ আর ব্যবহার ৩ বার হলে নতুন সীমা ৭',
  'importAnswer.ignore': 'সীমা যেমন আছে রাখুন',
  'importAnswer.ignoreExample': 'প্রতিটি কোড অব্যবহৃত হিসেবে নতুন করে শুরু হবে',
} satisfies Translation<typeof english>
